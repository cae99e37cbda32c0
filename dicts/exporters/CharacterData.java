import com.ibm.icu.lang.UCharacter;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** For every code point, five big-endian integers: category, lower case, upper case, title case and digit value. */
public final class CharacterData {
  public static void main(String[] args) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(System.out))) {
      for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
        int category = UCharacter.getType(c);
        // Java numbers the categories as ICU does, but leaves 17 unused.
        out.writeInt(category >= 17 ? category + 1 : category);
        out.writeInt(UCharacter.toLowerCase(c));
        out.writeInt(UCharacter.toUpperCase(c));
        out.writeInt(UCharacter.toTitleCase(c));
        out.writeInt(UCharacter.isDigit(c) ? UCharacter.digit(c) : -1);
      }
    }
  }
}
