import com.ibm.icu.text.UnicodeSet;

/** For each UnicodeSet pattern, a row of its code points as boundaries. */
public final class IcuSets {
  public static void main(String[] patterns) {
    for (String pattern : patterns) {
      var row = new StringBuilder();
      for (var range : new UnicodeSet(pattern).ranges()) row.append(range.codepoint + "\t" + (range.codepointEnd + 1) + "\t");
      System.out.println(row.toString().trim());
    }
  }
}
