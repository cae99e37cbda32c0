import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;

/** A row for each stop word: its list's name and the word. The arguments name analyzers, such as `fr.French`. */
public final class StopLists {
  public static void main(String[] args) throws Exception {
    Map<String, CharArraySet> lists = new TreeMap<>();
    for (String analyzer : args) {
      Class<?> type = Class.forName("org.apache.lucene.analysis." + analyzer + "Analyzer");
      lists.put(analyzer.split("\\.")[1], (CharArraySet) type.getMethod("getDefaultStopSet").invoke(null));
    }
    // This analyzer gives its list only together with its dictionary, so the file is read as it would read it.
    try (var file = ClassLoader.getSystemResourceAsStream("org/apache/lucene/analysis/uk/stopwords.txt")) {
      lists.put("Ukrainian", WordlistLoader.getSnowballWordSet(file));
    }

    lists.forEach((name, list) -> {
      TreeSet<String> words = new TreeSet<>();
      for (Object word : list) words.add(new String((char[]) word));
      for (String word : words) System.out.println(name + "\t" + word);
    });
  }
}
