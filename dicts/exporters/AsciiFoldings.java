import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** A row for each UTF-16 unit that Lucene folds: the unit as a number, and its ASCII form. */
public final class AsciiFoldings {
  public static void main(String[] args) {
    char[] output = new char[8];
    for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
      int length = ASCIIFoldingFilter.foldToASCII(new char[] {(char) unit}, 0, output, 0, 1);
      if (output[0] != unit) System.out.println(unit + "\t" + new String(output, 0, length));
    }
  }
}
