import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import java.util.BitSet;

/** The names of ICU's scripts, the script and the extensions of each code point, and the ranges of emoji. */
public final class IcuScripts {
  public static void main(String[] args) {
    StringBuilder out = new StringBuilder();
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      out.append("names\t").append(UScript.getName(script)).append('\t').append(UScript.getShortName(script));
      try {
        for (int choice = UProperty.NameChoice.LONG + 1; ; choice++) {
          String alias = UCharacter.getPropertyValueName(UProperty.SCRIPT, script, choice);
          out.append('\t').append(alias);
        }
      } catch (IllegalArgumentException noMoreAliases) {
        out.append('\n');
      }
    }

    out.append("scripts");
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) out.append('\t').append(UScript.getScript(c));

    BitSet extensions = new BitSet();
    for (int c = 0; c <= UCharacter.MAX_VALUE; c++) {
      // It gives the one script of a code point without extensions, and otherwise minus their count.
      if (UScript.getScriptExtensions(c, extensions) >= 0) continue;
      out.append("\nextensions\t").append(c);
      extensions.stream().forEach(script -> out.append('\t').append(script));
    }

    out.append("\nemoji");
    for (UnicodeSet.EntryRange range : new UnicodeSet("[[:Emoji:][:Extended_Pictographic:]]").ranges()) {
      out.append('\t').append(range.codepoint).append('\t').append(range.codepointEnd + 1);
    }
    System.out.print(out);
  }
}
