import java.io.BufferedOutputStream;
import java.nio.ByteBuffer;
import morfologik.fsa.FSA;

/** A line for each entry of the Morfologik dictionary that the argument names, in the order that lookups find them. */
public final class MorfologikEntries {
  public static void main(String[] args) throws Exception {
    try (var file = ClassLoader.getSystemResourceAsStream(args[0]); var out = new BufferedOutputStream(System.out, 1 << 16)) {
      for (ByteBuffer entry : FSA.read(file)) {
        out.write(entry.array(), 0, entry.remaining());
        out.write('\n');
      }
    }
  }
}
