package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;

class GoBetweenTest {
  private static final Map<Bytes, Bytes> SWAPS =
      Map.of(
          Bytes.utf8("MALLORY!"),
          Bytes.utf8("alice..."),
          Bytes.utf8("alice..."),
          Bytes.utf8("MALLORY!"));

  private static String renamed(String frame, int most) {
    return GoBetween.renamed(Bytes.utf8(frame), SWAPS, most).asUtf8();
  }

  @Test
  void namesAreSwappedBothWaysAsFarAsTheyAreSpeltOut() {
    assertThat(renamed("MALL>alice...#MALLORY!", 9)).isEqualTo("alic>MALLORY!#alice...");
    assertThat(renamed("MALL>alice...#MALLORY!", 1)).isEqualTo("alic>alice...#MALLORY!");
  }

  @Test
  void twoBytesAreANameOnlyInAHeader() {
    String body = "-".repeat(30);
    assertThat(renamed("MA" + body + "MA", 9)).isEqualTo("al" + body + "MA");
  }
}
