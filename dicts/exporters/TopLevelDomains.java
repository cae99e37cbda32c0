import java.io.StringReader;
import org.apache.lucene.analysis.email.UAX29URLEmailTokenizer;
import org.apache.lucene.analysis.email.UAX29URLEmailTokenizerImpl;

/**
 * The top-level domains that Lucene knows, one a line. The jar has them only inside its scanner, so this spells out
 * the last label of an e-mail address for as long as the scanner tells it from a label that means nothing.
 */
public final class TopLevelDomains {
  private static final String ALPHABET = "-0123456789abcdefghijklmnopqrstuvwxyz";
  private static final String ADDRESS = "a@a.";
  private static final UAX29URLEmailTokenizerImpl scanner = new UAX29URLEmailTokenizerImpl(null);

  private record Outcome(int state, boolean complete) {}

  public static void main(String[] args) throws Exception {
    for (char first = 'a'; first <= 'z'; first++) explore(String.valueOf(first));
  }

  private static void explore(String label) throws Exception {
    var outcome = scan(label);
    if (outcome.state == scan(label.endsWith("-") ? "0-" : "0").state) return;
    if (outcome.complete) System.out.println(label);
    for (char next : ALPHABET.toCharArray()) explore(label + next);
  }

  private static Outcome scan(String label) throws Exception {
    scanner.yyreset(new StringReader(ADDRESS + label));
    boolean email = scanner.getNextToken() == UAX29URLEmailTokenizer.EMAIL;
    var state = UAX29URLEmailTokenizerImpl.class.getDeclaredField("zzState");
    state.setAccessible(true);
    return new Outcome(state.getInt(scanner), email && scanner.yylength() == ADDRESS.length() + label.length());
  }
}
