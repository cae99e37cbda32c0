import java.lang.reflect.Field;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.analysis.ja.JapaneseAnalyzer;
import org.apache.lucene.analysis.ja.dict.ToStringUtil;

/** The small tables of Lucene's Japanese filters. A row is a table's name and one of its entries. */
public final class JapaneseTables {
  /** The sound marks and the katakana. */
  private static final char FIRST = '\u3099';
  private static final char LAST = '\u30ff';
  /** Their spelling depends on the next letter, which they do not take up. */
  private static final String LOOKING_AHEAD = "ッン";

  public static void main(String[] args) throws ReflectiveOperationException {
    TreeSet<String> stopWords = new TreeSet<>();
    for (Object word : JapaneseAnalyzer.getDefaultStopSet()) stopWords.add(new String((char[]) word));
    for (String word : stopWords) print("stopWords", word);
    for (String tag : new TreeSet<>(JapaneseAnalyzer.getDefaultStopTags())) print("stopTags", tag);

    for (String table : new String[] {"posTranslations", "inflTypeTranslations", "inflFormTranslations"}) {
      Field field = ToStringUtil.class.getDeclaredField(table);
      field.setAccessible(true);
      new TreeMap<>((Map<?, ?>) field.get(null)).forEach((name, english) -> print(table, name + "\t" + english));
    }
    for (char letter = FIRST; letter <= LAST; letter++) printSpellings(String.valueOf(letter));
  }

  /** Lucene keeps its romanization in code, so this finds the groups that are not spelled as their parts are. */
  private static void printSpellings(String first) {
    if (!spell(first).equals(first)) print("spellings", first + "\t" + spell(first));
    for (char second = FIRST; second <= LAST; second++) {
      String pair = first + second;
      boolean looksAhead = LOOKING_AHEAD.contains(first);
      if (!splitsAt(pair, 1)) {
        int end = spell(pair).length() - (looksAhead ? spell(pair.substring(1)).length() : 0);
        print("spellings", pair + "\t" + spell(pair).substring(0, end));
      }
      for (char third = FIRST; third <= LAST && !looksAhead; third++) {
        String triple = pair + third;
        if (!splitsAt(triple, 1) && !splitsAt(triple, 2)) print("spellings", triple + "\t" + spell(triple));
      }
    }
  }

  private static boolean splitsAt(String group, int index) {
    return spell(group).equals(spell(group.substring(0, index)) + spell(group.substring(index)));
  }

  private static String spell(String katakana) {
    return ToStringUtil.getRomanization(katakana);
  }

  private static void print(String table, String entry) {
    System.out.println(table + "\t" + entry);
  }
}
