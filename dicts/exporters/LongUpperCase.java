import com.ibm.icu.lang.UCharacter;
import java.util.Locale;

/** Each character whose upper case is several characters, a tab, and those characters. */
public final class LongUpperCase {
  public static void main(String[] args) {
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      String letter = Character.toString(c);
      String upper = UCharacter.toUpperCase(Locale.ROOT, letter);
      if (upper.codePointCount(0, upper.length()) > 1) System.out.print(letter + "\t" + upper + "\n");
    }
  }
}
