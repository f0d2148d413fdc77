package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.stats.TailProbability;

class ScheduleRuleTest {
  private final ScriptedAir air = new ScriptedAir(1).device(ALICE, 0, 30, turn -> true);

  private RuleResult.Status verdict() {
    return air.judge(TraceRule.SCHEDULE).status();
  }

  @Test
  void oneExtraFailsAndIsNamed() {
    long frame = air.send(ALICE, 615, air.message());
    assertThat(verdict()).isEqualTo(FAIL);
    assertThat(air.judge(TraceRule.SCHEDULE).findings().get(0).places())
        .containsExactly(new FrameLocation("trace", frame));
    assertThat(air.judge(TraceRule.SCHEDULE, ScriptedAir.expecting("FF01", null, true)).status())
        .isEqualTo(INCONCLUSIVE);
  }

  @Test
  void twoMessagesInOneTurnFail() {
    air.send(ALICE, 600.3, air.message());
    assertThat(verdict()).isEqualTo(FAIL);
  }

  @Test
  void anEarlyExtraMayBeOlderThanTheCaptureButSeveralMayNot() {
    air.send(ALICE, 105, air.message());
    assertThat(verdict()).isEqualTo(INCONCLUSIVE);
    List.of(135, 195, 255).forEach(seconds -> air.send(ALICE, seconds, air.message()));
    assertThat(verdict()).isEqualTo(FAIL);
  }

  @Test
  void anEarlyAnswerToARequestIsNoExtra() {
    air.device(BOB, 7, 30, turn -> true)
        .send(BOB, 104, new Frame(Frame.Kind.REQUEST, air.noise(8)).encode());
    air.send(ALICE, 105, air.message());
    assertThat(verdict()).isEqualTo(PASS);
  }

  @Test
  void aMissedOriginalExplainsOneRelayedCopyAndNoMore() {
    air.device(BOB, 7, 30, turn -> turn != 20).send(ALICE, 609, air.message());
    assertThat(verdict()).isEqualTo(PASS);
    air.send(ALICE, 615, air.message());
    assertThat(verdict()).isEqualTo(FAIL);
  }

  @Test
  void relayingIsNotOriginating() {
    Bytes ofAlice = ServiceData.DEFAULT.unwrap(air.all.get(80).data()).orElseThrow();
    air.device(BOB, 7, 30, turn -> true).send(BOB, 615, ofAlice);
    assertThat(verdict()).isEqualTo(PASS);
  }

  @Test
  void aRunOfSilentTurnsFailsWhileDigestsAreHeard() {
    air.device(BOB, 7, 30, turn -> turn < 10 || turn > 14);
    assertThat(verdict()).isEqualTo(FAIL);
    assertThat(air.judge(TraceRule.SCHEDULE).findings().get(0).text())
        .startsWith(BOB)
        .contains("5 turns in a row");
  }

  @Test
  void aDeviceThatOnlyRelaysFails() {
    air.device(BOB, 7, 30, turn -> false);
    assertThat(verdict()).isEqualTo(FAIL);
  }

  @Test
  void aDeviceThatFallsSilentMayHaveWalkedAway() {
    air.device(BOB, 7, 10, turn -> true).device(BOB, 607, 10, turn -> true);
    assertThat(verdict()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void theRightRateAtTheWrongTimesFails() {
    air.device(BOB, 7, 30, turn -> false);
    Bytes lateness = air.noise(30);
    IntStream.range(0, 30)
        .forEach(turn -> air.send(BOB, 30 * turn + lateness.get(turn) / 10.0, air.message()));
    assertThat(verdict()).isEqualTo(FAIL);
  }

  @Test
  void aClockThatDriftsPassesForADay() {
    ScriptedAir day = new ScriptedAir(1);
    IntStream.range(0, 2880).forEach(turn -> day.send(ALICE, 30.003 * turn, day.message()));
    assertThat(day.judge(TraceRule.SCHEDULE).status()).isEqualTo(PASS);
  }

  @Test
  void aCorruptTimeAtEitherEndOfTheClockIsJudgedLikeAnyOther() {
    air.send(ALICE, 1e30, air.message());
    air.send(ALICE, -1e30, air.message());
    assertThat(verdict()).isEqualTo(PASS);
  }

  @Test
  void anonymousFramesCannotBeJudged() {
    air.send(null, 615, air.message());
    assertThat(verdict()).isEqualTo(INCONCLUSIVE);
  }

  @Property(seed = "3", tries = 25)
  void randomLossNeverFails(@ForAll long seed, @ForAll @IntRange(max = 80) int percent) {
    ScriptedAir lossy =
        new ScriptedAir(seed).device(ALICE, 0, 30, turn -> true).device(BOB, 7, 30, turn -> true);
    SplittableRandom random = new SplittableRandom(seed).split();
    lossy.all.removeIf(unused -> random.nextInt(100) < percent);
    assertThat(lossy.judge(TraceRule.SCHEDULE).status()).isNotEqualTo(FAIL);
  }

  @Test
  void theExactTestsAgreeWithCounting() {
    // Fisher's tea tasting: all 4 of 8 right has a chance of 1 in 70, and 3 or more of 17 in 70.
    assertThat(TailProbability.lossesCluster(4, 4, 0, 4, 1)).isCloseTo(1 / 70.0, within(1e-12));
    assertThat(TailProbability.lossesCluster(3, 4, 1, 4, 1)).isCloseTo(17 / 70.0, within(1e-12));
    assertThat(TailProbability.lossesCluster(1, 1, 0, 1, 3)).isCloseTo(0.75, within(1e-12));
    assertThat(TailProbability.lossesInARow(2, 4, 2, 4)).isCloseTo(3 / 6.0, within(1e-12));
    assertThat(TailProbability.atLeast(9, 10, 0.5)).isCloseTo(11 / 1024.0, within(1e-12));
  }
}
