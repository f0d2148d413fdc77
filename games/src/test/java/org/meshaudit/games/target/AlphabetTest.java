package org.meshaudit.games.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;

class AlphabetTest {
  private static final Traits ASCII =
      new Traits(300, 1).withText(Alphabet.ASCII).withMinTextBytes(0);

  @Property(seed = "1", tries = 200)
  void anyBytesFitAsTextOfTheSameLength(@ForAll byte[] bytes) {
    Bytes fitted = Alphabet.ASCII.fit(Bytes.of(bytes));
    assertThat(fitted.asUtf8()).hasSize(bytes.length).matches("[ -~]*");
    assertThat(ASCII.allows(fitted)).isTrue();
    assertThat(Alphabet.BYTES.fit(Bytes.of(bytes))).isEqualTo(Bytes.of(bytes));
  }

  @Test
  void aTextIsRefusedForItsBytesOrItsLength() {
    assertThat(ASCII.allows(Bytes.utf8("a\0b"))).isFalse();
    assertThat(ASCII.whyNot(Bytes.utf8("a\0b"))).contains("32 to 126");
    assertThat(ASCII.withMinTextBytes(4).allows(Bytes.utf8("abc"))).isFalse();
    assertThat(ASCII.withMinTextBytes(4).whyNot(Bytes.utf8("abc"))).contains("4 to 300 bytes");
    assertThatThrownBy(() -> ASCII.withMinTextBytes(301)).hasMessageContaining("minTextBytes");
  }
}
