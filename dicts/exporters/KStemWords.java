import java.lang.reflect.Field;
import java.util.TreeSet;
import org.apache.lucene.analysis.CharArrayMap;

/** A row for each word of KStem's dictionary: the word, whether it is an exception, and its root if it has one. */
public final class KStemWords {
  public static void main(String[] args) throws Exception {
    var dictionary = (CharArrayMap<?>) read(Class.forName("org.apache.lucene.analysis.en.KStemmer"), null, "dict_ht");
    TreeSet<String> words = new TreeSet<>();
    for (Object word : dictionary.keySet()) words.add(new String((char[]) word));
    for (String word : words) {
      Object entry = dictionary.get(word);
      Object root = read(entry.getClass(), entry, "root");
      System.out.println(word + "\t" + read(entry.getClass(), entry, "exception") + "\t" + (root == null ? "" : root));
    }
  }

  private static Object read(Class<?> type, Object instance, String name) throws Exception {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(instance);
  }
}
