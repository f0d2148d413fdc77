package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Android lacks is written out in {@link Bytes}, and must agree with the JDK. */
class BytesTest {
  @Property(seed = "1", tries = 300)
  void hexOrderAndSearchAgreeWithTheJdk(
      @ForAll @Size(max = 6) byte[] one, @ForAll @Size(max = 6) byte[] other) {
    assertThat(Bytes.of(one).hex()).isEqualTo(HexFormat.of().formatHex(one));
    assertThat(Bytes.fromHex(HexFormat.of().withUpperCase().formatHex(one)).toArray())
        .isEqualTo(one);
    assertThat(Bytes.of(one).compareTo(Bytes.of(other)))
        .isEqualTo(Arrays.compareUnsigned(one, other));
    assertThat(Bytes.concat(Bytes.of(one), Bytes.of(other)).indexOf(Bytes.of(other)))
        .isBetween(0, one.length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "0g", "00 1", "+1", "\uff11\uff11"})
  void whatIsNotHexIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Bytes.fromHex(text));
  }
}
