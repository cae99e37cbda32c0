import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;

/**
 * With `entities`, a row for each named entity: its name and its code point. With `roles`, a byte for each code
 * point: 3 if it starts a tag's name, 2 if it only continues one, 1 for white space, and otherwise 0.
 */
public final class HtmlTables {
  public static void main(String[] args) throws Exception {
    if (args[0].equals("entities")) printEntities();
    else printRoles();
  }

  private static void printEntities() throws ReflectiveOperationException {
    var field = HTMLStripCharFilter.class.getDeclaredField("entityValues");
    field.setAccessible(true);
    ((Map<?, ?>) field.get(null))
        .forEach((name, value) -> System.out.println(new String((char[]) name) + "\t" + (int) (Character) value));
  }

  /** The scanner sorts code points into a few classes, so one probe serves a whole class. */
  private static void printRoles() throws IOException, ReflectiveOperationException {
    var classOf = HTMLStripCharFilter.class.getDeclaredMethod("zzCMap", int.class);
    classOf.setAccessible(true);
    var roleOfClass = new HashMap<Object, Byte>();
    var roles = new byte[Character.MAX_CODE_POINT + 1];
    for (int c = 0; c < roles.length; c++) {
      Object key = classOf.invoke(null, c);
      if (!roleOfClass.containsKey(key)) roleOfClass.put(key, role(Character.toString(c)));
      roles[c] = roleOfClass.get(key);
    }
    System.out.write(roles);
    System.out.flush();
  }

  private static byte role(String character) throws IOException {
    if (isEndTag(character + "x" + character + "x")) return 3;
    if (isEndTag("x" + character + "x")) return 2;
    return (byte) (isEndTag("x" + character) ? 1 : 0);
  }

  private static boolean isEndTag(String inside) throws IOException {
    var output = new StringWriter();
    new HTMLStripCharFilter(new StringReader("</" + inside + ">")).transferTo(output);
    return output.toString().equals("\n");
  }
}
