package org.meshaudit.games.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Rigged;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** Trains on views of random bytes, so that the true bias is known and no cipher costs time. */
class TrainingTest {
  private static final int MESSAGES = 16;
  private static final TrialContext CONTEXT = Rigged.of(Blueprint.HARDENED);

  /** With b = 1, the first bit of byte 5 is set more often by {@code bias}. */
  private static TwoWorlds biased(double bias) {
    return (b, context) -> {
      Coins coins = context.coins().fork(b ? 1 : 0);
      ViewLog view = new ViewLog(context.opened().traits(), SurveyFindings.NONE);
      view.introduce(List.of(ALICE), Map.of(ALICE, new PublicKey(Bytes.EMPTY)));
      for (int i = 0; i < MESSAGES; i++) {
        Bytes frame = Coins.bytes(coins, 16);
        boolean set = coins.nextDouble() < 0.5 + (b ? bias : 0);
        view.show(ALICE, "", set == ((frame.get(5) & 1) == 1) ? frame : frame.flipBit(40));
      }
      return Trial.of(
          Transcript.offAir(
              view, List.of(new EventLog.Deed(0, ALICE, "writes", MESSAGES)), Optional.empty()),
          Optional.empty());
    };
  }

  private static List<Training> trained(double bias) {
    return IntStream.range(0, 20)
        .mapToObj(
            run ->
                Training.on(
                    biased(bias),
                    List.of(),
                    CONTEXT.sample(run),
                    10_000,
                    sofar -> sofar.visibleBias() < 0.2))
        .toList();
  }

  @Test
  void findsTheBiasThatItSaysItWouldSee() {
    assertThat(trained(0.2))
        .filteredOn(
            training ->
                training
                    .lead()
                    .filter(stump -> stump.cell().toString().contains("bit 0 of byte 5"))
                    .isPresent())
        .hasSizeGreaterThanOrEqualTo(19);
  }

  @Test
  void findsNothingInNoiseAndStopsWhenItHasSeenEnough() {
    assertThat(trained(0))
        .allMatch(training -> training.visibleBias() < 0.2 && training.pairs() < 80)
        .filteredOn(training -> training.lead().isPresent())
        .hasSizeLessThanOrEqualTo(1);
  }

  @Test
  void triesAResearchersOwnFeatures() {
    TwoWorlds noted =
        (b, context) -> {
          Trial trial = biased(0).play(b, context);
          ((ViewLog) trial.view()).write("hint", Bytes.of((byte) (b ? 3 : 9)));
          return trial;
        };
    Features own = (view, sheet) -> sheet.add("the hint", view.note("hint").get(0));
    assertThat(
            Training.on(noted, List.of(own), CONTEXT, 100, sofar -> false)
                .lead()
                .orElseThrow()
                .tell(b -> "b is " + b))
        .isEqualTo("The giveaway is the hint. It tends to be higher when b is false.");
  }
}
