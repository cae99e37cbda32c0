import com.ibm.icu.impl.Norm2AllModes;
import com.ibm.icu.text.Normalizer2;
import java.util.stream.Collectors;

/**
 * For each named form, a `character` row for every code point that is not inert, and a `pair` row for every two that
 * compose. A decomposition is its code points with spaces between them, or `-` for none.
 */
public final class IcuNormalization {
  public static void main(String[] names) {
    var output = new StringBuilder();
    for (String name : names) {
      var data = ClassLoader.getSystemResourceAsStream("org/apache/lucene/analysis/icu/" + name + ".nrm");
      var composer = (Norm2AllModes.Normalizer2WithImpl) Normalizer2.getInstance(data, name, Normalizer2.Mode.COMPOSE);
      var decomposer = new Norm2AllModes.DecomposeNormalizer2(composer.impl);
      for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
        if (composer.isInert(c) && decomposer.isInert(c)) continue;
        output.append(row(name, "character", c, composer.getCombiningClass(c), spell(composer.getDecomposition(c)),
            composer.getQuickCheck(c), composer.hasBoundaryBefore(c), composer.hasBoundaryAfter(c),
            decomposer.getQuickCheck(c), decomposer.hasBoundaryBefore(c), decomposer.hasBoundaryAfter(c)));

        String raw = composer.getRawDecomposition(c);
        int[] parts = raw == null ? new int[0] : raw.codePoints().toArray();
        if (parts.length == 2 && composer.composePair(parts[0], parts[1]) == c) {
          output.append(row(name, "pair", parts[0], parts[1], c));
        }
      }
    }
    System.out.print(output);
  }

  private static String spell(String text) {
    return text == null ? "-" : text.codePoints().mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static String row(Object... fields) {
    return java.util.Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
  }
}
