package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetdestFileTest {
  /** Node 7 walks towards node 0, turns at 10 s, stops at 14 s, and jumps at 100 s. */
  private static final String WALK =
      """
      # nodes: 2
      $ns_ at 10.0 "$node_(7) setdest 80.0 8.0 2.0"
      $node_(0) set X_ 0.0
      $node_(0) set Y_ 0.0
      $node_(0) set Z_ 1.5
      $god_ set-dist 0 7 16777215
      $ns_ at 0.0 "$node_(7) setdest 0 0 2e0"
      $ns_ at 3.5 "$god_ set-dist 0 7 1"
      $ns_ at 100 "$node_(7) set X_ 1"
      $node_(7) set X_ 100
      $node_(7) set Y_ 0
      """;

  @ParameterizedTest
  @CsvSource({"0, 100, 0", "5, 90, 0", "12, 80, 4", "99, 80, 8", "100, 1, 8", "9999, 1, 8"})
  void aNodeFollowsItsLatestOrderAndStopsAtItsDestination(double seconds, double x, double y) {
    Movement.Point at = SetdestFile.parse("walk", WALK).at(1, seconds);
    assertThat(at.x() * 0.3048).isCloseTo(x, within(1e-9));
    assertThat(at.y() * 0.3048).isCloseTo(y, within(1e-9));
  }

  @Test
  void letterCaseAndSpacingDoNotMatter() {
    String typed = WALK.toUpperCase(Locale.ROOT).replace(" ", " \t").replace("\n", " ;\n\n");
    assertThat(SetdestFile.parse("walk", typed)).isEqualTo(SetdestFile.parse("walk", WALK));
  }

  @Test
  void messagesArriveOnlyOnceTheFileBringsDevicesTogether() {
    CrowdScenario scenario =
        BluetoothCrowdTest.crowd(RelaySettings.Broadcast.HARDENED, 2, 1, 10)
            .with(Crowd.following(SetdestFile.parse("walk", WALK)))
            .withMinutes(2.5);
    DeliveryStatistics delivery = CrowdModel.run(scenario).delivery().orElseThrow();
    assertThat(delivery.delivered()).isEqualTo(1);
    assertThat(delivery.toDevice().get(0)).isBetween(70.0, 100.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$node_(0) set X_ 1,5 | a coordinate must be a number",
        "$node_(0) set X_ NaN | a coordinate must be a number",
        "$node_(0) set X_ 1e999 | a coordinate must be a number",
        "$ns_ at -1 \"$node_(0) setdest 1 1 1\" | the time must be a number from 0",
        "$ns_ at 1 \"$node_(0) setdest 1 1 -1\" | the speed must be a number from 0",
        "$ns_ at 1 \"$node_(0) setdest 1 1\" | expected",
        "$ns_ at 1 | expected",
        "$node_(0) set W_ 1 | only X_",
        "$node_(3) set X_ 1 | node 3 has no starting place",
        "set opt(nn) 50 | expected"
      })
  void aBadLineIsRefusedWithItsNumber(String line, String cause) {
    assertThatThrownBy(() -> SetdestFile.parse("walk", WALK + line))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith("walk, line 12: " + cause);
  }

  @Property(seed = "1", tries = 300)
  void aDamagedFileIsReadOrRefused(@ForAll long seed, @ForAll char noise) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(WALK);
    text.setCharAt(random.nextInt(text.length()), noise);
    int cut = random.nextInt(text.length());
    text.delete(cut, cut + random.nextInt(12));
    Throwable thrown = catchThrowable(() -> SetdestFile.parse("walk", text.toString()));
    assertThat(thrown == null || thrown instanceof SettingsException).as("%s", thrown).isTrue();
  }
}
