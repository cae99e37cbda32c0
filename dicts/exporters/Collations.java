import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.ICUResourceBundle;
import com.ibm.icu.impl.LocaleIDs;
import com.ibm.icu.impl.coll.Collation;
import com.ibm.icu.impl.coll.CollationData;
import com.ibm.icu.impl.coll.CollationRoot;
import com.ibm.icu.impl.coll.CollationRootElements;
import com.ibm.icu.impl.coll.UTF16CollationIterator;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.CharsTrie;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.io.File;
import java.io.PrintWriter;
import java.util.*;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;

/** ICU's root collation and its locales' built tailorings, as rows. Texts and collation elements are in hexadecimal. */
public final class Collations {
  // Tags and flags in ICU's 32-bit table values.
  private static final int FALLBACK = 0xc0, PREFIX = 0xc8, CONTRACTION = 0xc9, HANGUL = 0xcc, UNASSIGNED = 0xff;
  private static final int NEEDS_SUFFIX = 0x100;
  private static final CollationData ROOT = CollationRoot.getData();
  private static final PrintWriter OUT = new PrintWriter(System.out);

  public static void main(String[] args) throws Exception {
    printRoot();
    printScripts();
    printLocales();
    OUT.flush();
  }

  private static void printRoot() throws Exception {
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      if (ROOT.nfcImpl.getFCD16(c) != 0) row("classes", c, ROOT.nfcImpl.getFCD16(c));
    }
    for (int lead = 0; lead < 0x100; lead++) row("compressible", ROOT.isCompressibleLeadByte(lead));
    row("numeric", field(ROOT, "numericPrimary"));
    for (long element : distinctElements()) row("order", HexFormat.of().toHexDigits(element));
    var order = new CollationRootElements(ROOT.rootElements);
    row("boundaries", order.getLastCommonSecondary(), order.getSecondaryBoundary(), order.getTertiaryBoundary());
  }

  /** ICU lists primaries, some as the end of a range with a step, each followed by its other lower weights. */
  private static SortedSet<Long> distinctElements() {
    var elements = new TreeSet<Long>(Long::compareUnsigned);
    elements.add(0L);
    long[] words = ROOT.rootElements;
    long primary = 0;
    for (int i = (int) words[0]; words[i] != CollationRootElements.PRIMARY_SENTINEL; i++) {
      if ((words[i] & CollationRootElements.SEC_TER_DELTA_FLAG) != 0) {
        elements.add(primary << 32 | words[i] & ~CollationRootElements.SEC_TER_DELTA_FLAG);
        continue;
      }
      int step = (int) words[i] & CollationRootElements.PRIMARY_STEP_MASK;
      for (long last = words[i] - step; primary < last; elements.add(Collation.makeCE(primary))) {
        boolean compressible = ROOT.isCompressiblePrimary(primary);
        if (step == 0) primary = last;
        else if ((last & 0xffff) == 0) primary = Collation.incTwoBytePrimaryByOffset(primary, compressible, step);
        else primary = Collation.incThreeBytePrimaryByOffset(primary, compressible, step);
      }
    }
    return elements;
  }

  private static void printScripts() throws Exception {
    for (char start : (char[]) field(ROOT, "scriptStarts")) row("range", (int) start);
    char[] ranges = (char[]) field(ROOT, "scriptsIndex");
    int scripts = (int) field(ROOT, "numScripts");
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      int range = script < scripts ? ranges[script] : 0;
      try {
        for (int choice = 0; ; choice++) {
          row("script", UCharacter.getPropertyValueName(UProperty.SCRIPT, script, choice), range);
        }
      } catch (IllegalArgumentException pastTheLastName) {
        continue;
      }
    }
    for (int group = scripts; group < ranges.length; group++) if (ranges[group] != 0) row("group", (int) ranges[group]);
  }

  private static void printLocales() throws Exception {
    var locales = new TreeSet<String>();
    var folder = "com/ibm/icu/impl/data/icudata/coll/";
    try (var jar = new ZipFile(new File(Collator.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      for (var entry : Collections.list(jar.entries())) {
        var name = entry.getName();
        if (!name.startsWith(folder) || !name.endsWith(".res")) continue;
        locales.add(name.substring(folder.length(), name.length() - ".res".length()));
      }
    }
    locales.remove("res_index");

    var types = new TreeSet<>(List.of("private-kana", "private-pinyin", "private-unihan"));
    types.addAll(List.of(Collator.getKeywordValues("collation")));
    for (var type : types) row("type", type, ULocale.toUnicodeLocaleType("co", type));

    var printed = new HashSet<String>();
    for (var locale : locales) {
      var bundle = (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_COLLATION_BASE_NAME, locale);
      row("default", locale, bundle.findStringWithFallback("collations/default"));
      for (var type : types) {
        var found = bundle.findWithFallback("collations/" + type);
        if (found == null) continue;
        var owner = found.getULocale().getName();
        var name = (owner.isEmpty() ? "root" : owner) + "/" + type;
        row("locale", locale, type, name);
        if (!printed.add(name)) continue;
        var rules = found.findStringWithFallback("Sequence");
        row("rules", name, hex(rules == null ? "" : rules));
        if (found.findTopLevel("%%CollationBin") != null || name.equals("root/standard")) {
          printCollation(name, (RuleBasedCollator) Collator.getInstance(new ULocale(locale + "@collation=" + type)));
        }
      }
    }

    var defaults = Class.forName("com.ibm.icu.impl.LocaleFallbackData").getDeclaredField("DEFAULT_SCRIPT_TABLE");
    defaults.setAccessible(true);
    new TreeMap<>((Map<?, ?>) defaults.get(null)).forEach((locale, script) -> row("likely", locale, script));
    for (var code : LocaleIDs.getISOLanguages()) row("code", LocaleIDs.getISO3Language(code), code);
    for (var code : LocaleIDs.getISOCountries()) row("code", LocaleIDs.getISO3Country(code), code);
  }

  private static void printCollation(String name, RuleBasedCollator collator) throws Exception {
    row(
        "settings",
        name,
        collator.getStrength(),
        collator.isAlternateHandlingShifted(),
        Integer.toUnsignedLong(collator.getVariableTop()),
        collator.isFrenchCollation(),
        collator.isCaseLevel(),
        collator.isUpperCaseFirst() ? "upper" : collator.isLowerCaseFirst() ? "lower" : "off",
        collator.getDecomposition() == Collator.CANONICAL_DECOMPOSITION,
        collator.getNumericCollation(),
        Arrays.stream(collator.getReorderCodes()).mapToObj(UScript::getShortName).collect(Collectors.joining(" ")));
    var data = (CollationData) field(collator, "data");
    if (data == ROOT && !name.equals("root/standard")) return;
    var table = new Table(name, data, (String) field(data, "contexts"));
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      int value = data.getCE32(c), tag = value & 0xff;
      if (tag != FALLBACK && tag != HANGUL && tag != UNASSIGNED) table.print(c, "", "", value);
    }
  }

  private record Table(String name, CollationData data, String contexts) {
    void print(int c, String prefix, String suffix, int value) {
      int tag = value & 0xff, index = value >>> 13;
      if ((value & 0xc0) == 0xc0) tag &= 0xcf;
      if (tag != PREFIX && tag != CONTRACTION) {
        row("mapping", name, c, hex(prefix), hex(suffix), new Expander(data).expand(c, value));
        return;
      }
      if (tag == PREFIX || (value & NEEDS_SUFFIX) == 0) {
        print(c, prefix, "", contexts.charAt(index) << 16 | contexts.charAt(index + 1));
      }
      for (var entry : new CharsTrie(contexts, index + 2)) {
        if (tag == PREFIX) print(c, new StringBuilder(entry.chars).reverse().toString(), "", entry.value);
        else print(c, prefix, entry.chars.toString(), entry.value);
      }
    }
  }

  /** Has ICU itself turn a table value into its collation elements. */
  private static final class Expander extends UTF16CollationIterator {
    Expander(CollationData data) {
      super(data, false, "", 0);
    }

    String expand(int c, int value) {
      appendCEsFromCE32(data, c, value, true);
      var elements = Arrays.stream(getCEs(), 0, getCEsLength());
      return elements.mapToObj(HexFormat.of()::toHexDigits).collect(Collectors.joining());
    }
  }

  private static Object field(Object owner, String name) throws Exception {
    var field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static String hex(String text) {
    return text.chars().mapToObj(unit -> HexFormat.of().toHexDigits((char) unit)).collect(Collectors.joining());
  }

  private static void row(Object... fields) {
    OUT.print(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining("\t")) + "\n");
  }
}
