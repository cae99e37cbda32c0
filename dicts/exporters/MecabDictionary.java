import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.apache.lucene.analysis.ja.dict.JaMorphData;
import org.apache.lucene.analysis.ko.dict.KoMorphData;
import org.apache.lucene.analysis.morph.BinaryDictionary;
import org.apache.lucene.analysis.morph.CharacterDefinition;
import org.apache.lucene.analysis.morph.ConnectionCosts;
import org.apache.lucene.analysis.morph.MorphData;
import org.apache.lucene.analysis.morph.TokenInfoFST;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.IntsRefFSTEnum;

/**
 * Prints Lucene's "ja" or "ko" dictionary as rows of tab-separated fields, each led by its kind:
 * "word" and "unknown" (surface or class, left id, right id, cost, then the language's features, "*" for none),
 * "unit" (class, invoke, group) for each UTF-16 unit, and "costs" for each left id. Arguments: language, right ids, left ids.
 */
public final class MecabDictionary {
  private static final PrintStream OUT = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);

  private static Object instance(String language, String name) throws ReflectiveOperationException {
    return Class.forName("org.apache.lucene.analysis." + language + ".dict." + name).getMethod("getInstance").invoke(null);
  }

  private static void row(Object... fields) {
    var line = new StringJoiner("\t");
    for (Object field : fields) line.add(field == null ? "*" : field.toString());
    OUT.println(line);
  }

  private static Object[] features(MorphData data, int id, char[] surface) {
    int length = surface.length;
    if (data instanceof JaMorphData ja) {
      return new Object[] {
        ja.getPartOfSpeech(id), ja.getInflectionType(id), ja.getInflectionForm(id), ja.getBaseForm(id, surface, 0, length),
        ja.getReading(id, surface, 0, length), ja.getPronunciation(id, surface, 0, length)
      };
    }
    var ko = (KoMorphData) data;
    var fields = new java.util.ArrayList<Object>(Arrays.asList(ko.getPOSType(id), ko.getLeftPOS(id), ko.getRightPOS(id), ko.getReading(id)));
    var morphemes = ko.getMorphemes(id, surface, 0, length);
    for (int i = 0; morphemes != null && i < morphemes.length; i++) {
      fields.add(morphemes[i].posTag());
      fields.add(morphemes[i].surfaceForm());
    }
    return fields.toArray();
  }

  private static void entries(String kind, Object key, char[] surface, BinaryDictionary<?> dictionary, int source) {
    var ids = new IntsRef();
    dictionary.lookupWordIds(source, ids);
    MorphData data = dictionary.getMorphAttributes();
    for (int i = 0; i < ids.length; i++) {
      int id = ids.ints[ids.offset + i];
      var fields = new java.util.ArrayList<Object>(Arrays.asList(kind, key, data.getLeftId(id), data.getRightId(id), data.getWordCost(id)));
      fields.addAll(Arrays.asList(features(data, id, surface)));
      row(fields.toArray());
    }
  }

  @SuppressWarnings("unchecked")
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    var words = (BinaryDictionary<?>) instance(args[0], "TokenInfoDictionary");
    var field = TokenInfoFST.class.getDeclaredField("fst");
    field.setAccessible(true);
    var surfaces = new IntsRefFSTEnum<>((FST<Long>) field.get(words.getClass().getMethod("getFST").invoke(words)));
    for (var found = surfaces.next(); found != null; found = surfaces.next()) {
      var surface = new char[found.input.length];
      for (int i = 0; i < surface.length; i++) surface[i] = (char) found.input.ints[found.input.offset + i];
      entries("word", new String(surface), surface, words, found.output.intValue());
    }

    var characters = (CharacterDefinition) instance(args[0], "CharacterDefinition");
    for (int unit = 0; unit <= 0xffff; unit++) {
      row("unit", characters.getCharacterClass((char) unit), characters.isInvoke((char) unit), characters.isGroup((char) unit));
    }
    var unknown = (BinaryDictionary<?>) instance(args[0], "UnknownDictionary");
    int classCount = characters.getClass().getField("CLASS_COUNT").getInt(null);
    for (int number = 0; number < classCount; number++) entries("unknown", number, new char[0], unknown, number);

    var costs = (ConnectionCosts) instance(args[0], "ConnectionCosts");
    for (int left = 0; left < Integer.parseInt(args[2]); left++) {
      var line = new StringJoiner(" ");
      for (int right = 0; right < Integer.parseInt(args[1]); right++) line.add(Integer.toString(costs.get(right, left)));
      row("costs", line);
    }
    OUT.flush();
  }
}
