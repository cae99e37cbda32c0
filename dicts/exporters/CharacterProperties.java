import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.util.LinkedHashSet;
import java.util.stream.IntStream;

/** For each value of each named property, a row: the property, the value's names, and its code points as boundaries. */
public final class CharacterProperties {
  public static void main(String[] properties) {
    for (String name : properties) {
      int property = UCharacter.getPropertyEnum(name);
      boolean binary = property < UProperty.INT_START;
      for (int value : valuesInUse(property)) {
        if (binary && value == 0) continue;
        var set = new UnicodeSet().applyIntPropertyValue(property, value);
        var row = new StringBuilder(name + "\t" + names(property, value, binary) + "\t");
        for (var range : set.ranges()) row.append(range.codepoint + " " + (range.codepointEnd + 1) + " ");
        System.out.println(row.toString().trim());
      }
    }
  }

  /** ICU's own maximum is wrong for Indic_Conjunct_Break. */
  private static int[] valuesInUse(int property) {
    var codePoints = IntStream.rangeClosed(0, UCharacter.MAX_VALUE);
    return codePoints.map(c -> UCharacter.getIntPropertyValue(c, property)).distinct().sorted().toArray();
  }

  private static String names(int property, int value, boolean binary) {
    var names = new LinkedHashSet<String>();
    try {
      for (int choice = 0; ; choice++) {
        String name =
            binary
                ? UCharacter.getPropertyName(property, choice)
                : UCharacter.getPropertyValueName(property, value, choice);
        if (name != null) names.add(name);
      }
    } catch (IllegalArgumentException pastTheLastName) {
      return String.join(" ", names);
    }
  }
}
