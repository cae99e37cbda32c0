import com.ibm.icu.impl.ICUBinary;
import com.ibm.icu.util.BytesTrie;
import com.ibm.icu.util.CharsTrie;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A row for each word of the named break dictionaries: the dictionary, the word and its cost. A dictionary of bytes has
 * no costs. Its words come as it spells them, each letter as its distance from the script's first, in hexadecimal.
 */
public final class IcuWords {
  private static final int DICTIONARY_FORMAT = 0x44696374;
  private static final int HOLDS_CHARS = 1;

  public static void main(String[] names) throws IOException {
    var rows = new StringBuilder();
    for (String name : names) {
      ByteBuffer file = ICUBinary.getRequiredData("brkitr/" + name + ".dict");
      ICUBinary.readHeader(file, DICTIONARY_FORMAT, null);
      var header = file.asIntBuffer();
      int size = header.get(3) - header.get(0);
      ICUBinary.skipBytes(file, header.get(0));

      if ((header.get(4) & HOLDS_CHARS) != 0) {
        for (var word : new CharsTrie(ICUBinary.getString(file, size / 2, 0), 0)) {
          rows.append(name + "\t" + word.chars + "\t" + word.value + "\n");
        }
      } else {
        for (var word : new BytesTrie(ICUBinary.getBytes(file, size, 0), 0)) {
          var letters = new byte[word.bytesLength()];
          word.copyBytesTo(letters, 0);
          rows.append(name + "\t" + java.util.HexFormat.of().formatHex(letters) + "\n");
        }
      }
    }
    System.out.print(rows);
  }
}
