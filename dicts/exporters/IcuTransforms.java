import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.locale.LikelySubtags;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Transliterator;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Prints what ICU's transforms are made of. The first field of a row is its kind, and texts are percent-encoded. */
public class IcuTransforms {
  public static void main(String[] args) {
    printRegistry();
    printLocaleRules();
    printScripts();
    printLocaleScripts();
    printCaseMappings();
  }

  static void row(String... fields) {
    for (int i = 0; i < fields.length; i++) {
      fields[i] = URLEncoder.encode(fields[i], StandardCharsets.UTF_8).replace("+", "%20");
    }
    System.out.println(String.join("\t", fields));
  }

  static UResourceBundle bundle(String locale) {
    return UResourceBundle.getBundleInstance(ICUData.ICU_TRANSLIT_BASE_NAME, locale);
  }

  static String scriptOf(String name) {
    int[] codes = UScript.getCode(name);
    return codes == null ? "" : UScript.getName(codes[0]);
  }

  static void printRegistry() {
    UResourceBundle table = bundle("root").get("RuleBasedTransliteratorIDs");
    for (int i = 0; i < table.getSize(); i++) {
      String id = table.get(i).getKey();
      UResourceBundle entry = table.get(i).get(0);
      // ICU does not register the BCP 47 forms.
      if (id.contains("-t-")) continue;
      if (entry.getKey().equals("alias")) row("alias", id, entry.getString());
      else row("rules", id, entry.getString("direction").toLowerCase(Locale.ROOT), entry.getString("resource"));
    }
    for (String id : Collections.list(Transliterator.getAvailableIDs())) {
      row("listed", id);
      if (!id.startsWith("Any-")) continue;
      String type = Transliterator.getInstance(id).getClass().getSimpleName();
      if (type.equals("AnyTransliterator")) row("by-script", id, scriptOf(id.split("[-/]")[1]));
    }
  }

  /** The few locales with a bundle of their own have rules to and from Latin, the first of which is the default. */
  static void printLocaleRules() {
    for (String locale : new String[] {"el", "en"}) {
      String[] variantAndRules = bundle(locale).getStringArray("TransliterateLATIN");
      for (String variant : new TreeSet<>(List.of("", variantAndRules[0]))) {
        String suffix = variant.isEmpty() ? "" : "/" + variant;
        row("rules", locale + "-Latin" + suffix, "forward", variantAndRules[1]);
        row("rules", "Latin-" + locale + suffix, "reverse", variantAndRules[1]);
      }
    }
  }

  static void printScripts() {
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      row("script", UScript.getName(script), UScript.getShortName(script));
    }
  }

  /** Every language code, and the pairs of a language and a region that CLDR's likely subtags single out. */
  static void printLocaleScripts() {
    TreeSet<String> locales = new TreeSet<>();
    locales.add("root");
    for (char first = 'a'; first <= 'z'; first++) {
      for (char second = 'a'; second <= 'z'; second++) {
        locales.add("" + first + second);
        for (char third = 'a'; third <= 'z'; third++) locales.add("" + first + second + third);
      }
    }
    Pattern.compile("([a-z]{2,3}|\\*)-(?:\\*-)?([A-Z]{2}|\\d{3})=")
        .matcher(LikelySubtags.INSTANCE.toString())
        .results()
        .forEach(match -> locales.add(match.group(1).replace("*", "und") + "_" + match.group(2)));
    for (String locale : locales) if (!scriptOf(locale).isEmpty()) row("locale", locale, scriptOf(locale));
  }

  static void printCaseMappings() {
    for (int codePoint = 0; codePoint <= UCharacter.MAX_VALUE; codePoint++) {
      if (!UCharacter.hasBinaryProperty(codePoint, UProperty.CASE_SENSITIVE)) continue;
      String letter = Character.toString(codePoint);
      int asItStands = UCharacter.TITLECASE_NO_BREAK_ADJUSTMENT | UCharacter.TITLECASE_NO_LOWERCASE;
      row(
          "case",
          letter,
          UCharacter.toLowerCase(ULocale.ROOT, letter),
          UCharacter.toUpperCase(ULocale.ROOT, letter),
          UCharacter.toTitleCase(ULocale.ROOT, letter, null, asItStands),
          UCharacter.foldCase(letter, true));
    }
  }
}
