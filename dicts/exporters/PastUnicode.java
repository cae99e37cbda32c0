import jflex.core.unicode.UnicodeProperties;

/** Given a Unicode version and property names, a row for each: the name, then each range's start and exclusive end. */
public final class PastUnicode {
  public static void main(String[] args) throws Exception {
    var properties = new UnicodeProperties(args[0]);
    for (int i = 1; i < args.length; i++) {
      var row = new StringBuilder(args[i]);
      for (var range : properties.getIntCharSet(args[i]).getIntervals()) {
        row.append('\t').append(range.start).append('\t').append(range.end + 1);
      }
      System.out.println(row);
    }
  }
}
