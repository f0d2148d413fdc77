package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ServiceDataTest {
  private static final ServiceData SERVICE = ServiceData.DEFAULT;
  private static final Bytes FLAGS = Bytes.fromHex("020106");

  @Test
  void theUuidIsLittleEndianAfterLengthAndType() {
    assertThat(SERVICE.wrap(Bytes.fromHex("aabb")).hex()).isEqualTo("051601ffaabb");
  }

  @Property(seed = "2", tries = 200)
  void aFrameIsFoundAmongOtherStructures(@ForAll @Size(max = 241) byte[] frame) {
    Bytes other = new ServiceData(0x180F).wrap(Bytes.of((byte) 99));

    assertThat(SERVICE.unwrap(Bytes.concat(FLAGS, other, SERVICE.wrap(Bytes.of(frame)), FLAGS)))
        .contains(Bytes.of(frame));
  }

  @Test
  void noCutOfAnAdvertisementYieldsAFrame() {
    Bytes whole = SERVICE.wrap(Bytes.repeat(7, Link.BLE.frameBytes()));
    for (int length = 0; length < whole.length(); length++) {
      assertThat(SERVICE.unwrap(whole.slice(0, length))).isEmpty();
    }
  }

  @Property(seed = "3", tries = 300)
  void whateverIsUnwrappedWasThere(@ForAll byte[] noise) {
    Bytes data = Bytes.of(noise);

    assertThat(SERVICE.unwrap(data).stream()).allMatch(data::contains);
  }

  @Test
  void whatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> SERVICE.wrap(Bytes.repeat(0, 242))).hasMessageContaining("242 bytes");
    assertThatThrownBy(() -> new ServiceData(0x10000)).hasMessageContaining("16 bits");
  }
}
