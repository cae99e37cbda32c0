import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.Base64;
import java.util.Locale;
import java.util.StringJoiner;

/** Rows that describe the JDK's word iterator for Thai: its files, classes of characters, states and words. */
public final class ThaiBreaks {
  private static final int WORD_END = -1;

  public static void main(String[] args) throws Exception {
    for (String name : new String[] {"WordBreakIteratorData_th", "thai_dict"}) {
      Path file = Path.of(URI.create("jrt:/jdk.localedata/sun/text/resources/ext/" + name));
      System.out.println("file\t" + Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    }

    Object iterator = BreakIterator.getWordInstance(Locale.of("th"));
    Class<?> rules = iterator.getClass().getSuperclass();
    Method classOf = open(rules.getDeclaredMethod("lookupCategory", int.class));
    StringJoiner classes = new StringJoiner("\t", "classes\t", "");
    for (int point = 0; point <= Character.MAX_CODE_POINT; point++) classes.add(classOf.invoke(iterator, point) + "");
    System.out.println(classes);

    boolean[] isThai = (boolean[]) field(iterator.getClass(), "categoryFlags", iterator);
    for (boolean flag : isThai) System.out.println("class\t" + flag);
    boolean[] accepts = (boolean[]) field(rules, "endStates", iterator);
    boolean[] looksAhead = (boolean[]) field(rules, "lookaheadStates", iterator);
    Method move = open(rules.getDeclaredMethod("lookupState", int.class, int.class));
    for (int state = 0; state < accepts.length; state++) {
      StringBuilder row = new StringBuilder("state\t" + accepts[state] + "\t" + looksAhead[state]);
      for (int kind = 0; kind < isThai.length; kind++) row.append("\t" + move.invoke(iterator, state, kind));
      System.out.println(row);
    }

    new Words(field(iterator.getClass(), "dictionary", iterator)).print();
  }

  private static final class Words {
    private final Object dictionary;
    private final Method step;
    private final StringBuilder alphabet = new StringBuilder();

    Words(Object dictionary) throws Exception {
      this.dictionary = dictionary;
      step = open(dictionary.getClass().getDeclaredMethod("getNextStateFromCharacter", int.class, int.class));
    }

    void print() throws Exception {
      // At the end of a word, every character that the dictionary does not know leads to the same mark.
      int end = 0;
      for (char letter : "ไทย".toCharArray()) end = next(end, letter);
      for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
        if (next(end, point) != WORD_END) alphabet.appendCodePoint(point);
      }
      System.out.println("alphabet\t" + alphabet);
      print(0, "");
    }

    private void print(int state, String prefix) throws Exception {
      boolean isUsed = next(state, ' ') == WORD_END;
      if (isUsed) System.out.println("word\t" + prefix);
      for (char letter : alphabet.toString().toCharArray()) {
        int next = next(state, letter);
        if (next == 0) continue;
        print(next, prefix + letter);
        isUsed = true;
      }
      if (!isUsed) throw new IllegalStateException("no word starts with " + prefix);
    }

    private int next(int state, int point) throws Exception {
      return (Short) step.invoke(dictionary, state, point);
    }
  }

  private static Method open(Method method) {
    method.setAccessible(true);
    return method;
  }

  private static Object field(Class<?> type, String name, Object owner) throws Exception {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
