import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * All that a UnicodeSet pattern can name. A `property` row (names, whether binary) is followed by its `value` rows
 * (names, number, boundaries, strings). `name`, `numbered` and `correction` rows give a code point and its name.
 */
@SuppressWarnings("deprecation")
public final class IcuProperties {
  /** Above the number of any enumerated value. ICU's own maximum is wrong for Indic_Conjunct_Break. */
  private static final int VALUE_LIMIT = 1024;

  private static final StringBuilder OUT = new StringBuilder();

  public static void main(String[] args) {
    for (int property = 0; property < UProperty.BINARY_LIMIT; property++) {
      row("property", propertyNames(property), true);
      value(propertyNames(property), "", new UnicodeSet().applyIntPropertyValue(property, 1));
    }
    for (int property = UProperty.INT_START; property < UProperty.INT_LIMIT; property++) {
      if (property != UProperty.GENERAL_CATEGORY) enumerated(property, property);
    }
    enumerated(UProperty.SCRIPT_EXTENSIONS, UProperty.SCRIPT);
    enumerated(UProperty.IDENTIFIER_TYPE, UProperty.IDENTIFIER_TYPE);
    categories();
    numbers(UProperty.AGE, c -> UCharacter.getAge(c).getMajor() == 0 ? null : UCharacter.getAge(c).toString());
    numbers(UProperty.NUMERIC_VALUE, c -> String.valueOf(UCharacter.getUnicodeNumericValue(c)));
    characterNames();
    System.out.print(OUT);
  }

  private static void enumerated(int property, int namedLike) {
    row("property", propertyNames(property), false);
    boolean numbered = propertyNames(property).contains("Combining_Class");
    for (int value = 0; value < VALUE_LIMIT; value++) {
      String names = valueNames(namedLike, value);
      if (names.isEmpty() && !numbered) continue;
      var set = new UnicodeSet().applyIntPropertyValue(property, value);
      if (!names.isEmpty() || !set.isEmpty()) value(names, numbered ? value : "", set);
    }
  }

  private static void categories() {
    int property = UProperty.GENERAL_CATEGORY_MASK;
    row("property", propertyNames(UProperty.GENERAL_CATEGORY) + " " + propertyNames(property), false);
    var masks = new TreeSet<Integer>();
    for (int category = 0; category <= UCharacter.getIntPropertyMaxValue(UProperty.GENERAL_CATEGORY); category++) {
      masks.add(1 << category);
    }
    for (String group : List.of("C", "L", "LC", "M", "N", "P", "S", "Z")) {
      masks.add(UCharacter.getPropertyValueEnum(property, group));
    }
    for (int mask : masks) value(valueNames(property, mask), "", new UnicodeSet().applyIntPropertyValue(property, mask));
  }

  private static void numbers(int property, IntFunction<String> numberOf) {
    row("property", propertyNames(property), false);
    var sets = new TreeMap<String, UnicodeSet>();
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      String number = numberOf.apply(c);
      if (number != null) sets.computeIfAbsent(number, key -> new UnicodeSet()).add(c);
    }
    sets.forEach((number, set) -> value("", number, set));
  }

  private static void characterNames() {
    // ICU computes some names from the code point, and takes those with a leading zero too.
    String lastPrefix = "";
    boolean computed = false;
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      String name = UCharacter.getName(c);
      if (name == null) continue;
      String digits = Integer.toHexString(c).toUpperCase();
      String prefix = name.endsWith("-" + digits) ? name.substring(0, name.length() - digits.length()) : "";
      if (!prefix.equals(lastPrefix)) computed = UCharacter.getCharFromName(prefix + "0" + digits) == c;
      lastPrefix = prefix;
      row(computed ? "numbered" : "name", c, computed ? prefix : name);
      String correction = computed ? null : UCharacter.getNameAlias(c);
      if (correction != null) row("correction", c, correction);
    }
  }

  private static void value(String names, Object number, UnicodeSet set) {
    var boundaries = new ArrayList<String>();
    for (var range : set.ranges()) boundaries.add(range.codepoint + " " + (range.codepointEnd + 1));
    row("value", names, number, String.join(" ", boundaries), String.join(" ", set.strings()));
  }

  private static String propertyNames(int property) {
    return names(choice -> UCharacter.getPropertyName(property, choice));
  }

  private static String valueNames(int property, int value) {
    return names(choice -> UCharacter.getPropertyValueName(property, value, choice));
  }

  /** The long name first. */
  private static String names(IntFunction<String> nameOf) {
    var names = new LinkedHashSet<String>();
    try {
      names.add(nameOf.apply(UProperty.NameChoice.LONG));
      for (int choice = 0; ; choice++) names.add(nameOf.apply(choice));
    } catch (IllegalArgumentException pastTheLastName) {
      names.remove(null);
      return String.join(" ", names);
    }
  }

  private static void row(String kind, Object... fields) {
    OUT.append(kind);
    for (Object field : fields) OUT.append('\t').append(field);
    OUT.append('\n');
  }
}
