import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.tartarus.snowball.Among;
import org.tartarus.snowball.ext.SerbianStemmer;

/**
 * A row for each suffix of the stemmer's steps 1 and 2: the step, the suffix, its replacement, and whether it is only
 * for words without diacritics. The last two are in code, not in tables, so each step is run on each of its suffixes.
 */
public final class SerbianSuffixes {
  public static void main(String[] args) throws Exception {
    for (int step = 1; step <= 2; step++) {
      for (Among entry : (Among[]) field(SerbianStemmer.class, "a_" + step).get(null)) {
        String suffix = new String((char[]) field(Among.class, "s").get(entry));
        boolean plainOnly = replacement(step, suffix, false) == null;
        System.out.println(step + "\t" + suffix + "\t" + replacement(step, suffix, true) + "\t" + plainOnly);
      }
    }
  }

  /** What the step makes of a word that is only the suffix, or null if it does not apply. */
  private static String replacement(int step, String suffix, boolean plain) throws Exception {
    SerbianStemmer stemmer = new SerbianStemmer();
    stemmer.setCurrent(suffix);
    field(SerbianStemmer.class, "B_no_diacritics").set(stemmer, plain);
    field(SerbianStemmer.class, "cursor").set(stemmer, suffix.length());
    Method routine = SerbianStemmer.class.getDeclaredMethod("r_Step_" + step);
    routine.setAccessible(true);
    return (boolean) routine.invoke(stemmer) ? stemmer.getCurrent() : null;
  }

  private static Field field(Class<?> type, String name) {
    for (Field field : type.getDeclaredFields()) {
      if (!field.getName().equals(name)) continue;
      field.setAccessible(true);
      return field;
    }
    return field(type.getSuperclass(), name);
  }
}
