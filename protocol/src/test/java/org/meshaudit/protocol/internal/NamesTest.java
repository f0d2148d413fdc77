package org.meshaudit.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.meshaudit.protocol.Bytes;

class NamesTest {
  private static IntStream codePoints() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT);
  }

  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void theTablesAreThoseOfUnicode13() {
    Pattern separator = Pattern.compile("\\p{Z}");
    assertThat(
            codePoints()
                .filter(
                    each ->
                        Unicode13.isAssigned(each) != Character.isDefined(each)
                            || Unicode13.isFormat(each)
                                != (Character.getType(each) == Character.FORMAT)
                            || Unicode13.isSeparator(each)
                                != separator.matcher(Character.toString(each)).matches()))
        .isEmpty();
  }

  /** The hash is of JDK 17's own folding, and holds on every later runtime. */
  @Test
  void everyCharacterFoldsAsItDidInUnicode13() {
    StringBuilder folded = new StringBuilder();
    codePoints()
        .filter(each -> each < 0x20000)
        .forEach(each -> folded.append(Names.fold("A" + Character.toString(each) + "\u0301")));

    assertThat(Sha256.of(Bytes.utf8(folded.toString())).hex())
        .startsWith("cd9aa2eb4257e0765583902183bc55ed");
  }

  @Test
  void laterCharactersAreValidAndLeftAlone() {
    assertThat(Names.decode(Bytes.utf8("Mal\u0890"))).isPresent();
    assertThat(Names.fold("\uff2d\u0890\ua7f2\u2c2f")).isEqualTo("m\u0890\ua7f2\u2c2f");
  }
}
