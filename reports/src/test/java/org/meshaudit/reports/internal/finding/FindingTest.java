package org.meshaudit.reports.internal.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.reports.internal.Samples.noise;
import static org.meshaudit.reports.internal.Samples.trial;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.games.internal.play.Feeding;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.Samples;

class FindingTest {
  private static final Bytes TEXT = noise(1, 4);
  private static final Bytes SEALED = noise(2, 64);
  private static final Bytes OTHER = noise(3, 64);

  @Test
  void twoLeaksInTheSameTrialsAreToldApartByWhatEachGuessUsed() {
    Predicate<View> reads = view -> view.sightings().get(0).frame().get(5) == OTHER.get(5);
    Predicate<View> counts = view -> view.sightings().size() > 1;
    assertThat(
            Finding.in(
                Samples.report(
                    leak("mconf/a", reads),
                    leak("mconf/b", counts),
                    leak("search/c", reads.negate()),
                    Samples.check("primitive/anonymity-linking", Verdict.FAIL),
                    Samples.check("mconf/fine", Verdict.PASS))))
        .extracting(Finding::weakness, Finding::ids)
        .containsExactly(
            tuple(
                Weakness.RECEIVER_IN_BYTES,
                List.of("mconf/a", "search/c", "primitive/anonymity-linking")),
            tuple(Weakness.RECEIVER_IN_TRAFFIC, List.of("mconf/b")));
  }

  @Test
  void aGuessThatTheFramesDoNotExplainIsGivenNoCause() {
    assertThat(Diagnosis.of(leak("mconf/a", view -> true))).isEqualTo(Weakness.RECEIVER);
  }

  @Test
  void aForgeryIsNamedByWhatWasAccepted() {
    Bytes changed = TEXT.flipBit(0);
    assertThat(accepted(ALICE, CAROL, TEXT, OTHER)).isEqualTo(Weakness.FORWARDING);
    assertThat(accepted(BOB, ALICE, TEXT, SEALED.flipBit(0))).isEqualTo(Weakness.REFLECTION);
    assertThat(accepted(ALICE, BOB, TEXT, OTHER)).isEqualTo(Weakness.TAMPERING);
    assertThat(accepted(ALICE, BOB, changed, SEALED.flipBit(0))).isEqualTo(Weakness.TAMPERING);
    assertThat(accepted(ALICE, BOB, changed, OTHER)).isEqualTo(Weakness.IMPERSONATION);
  }

  private static CheckResult leak(String id, Predicate<View> guess) {
    return Samples.check(id, Verdict.FAIL)
        .with(
            Verdict.FAIL,
            Explanation.of("", List.of(trial(SEALED), trial(OTHER, TEXT))).withGuess(guess));
  }

  /** Alice has sent {@code TEXT} to Bob as {@code SEALED}. */
  private static Wording accepted(Party sender, Party receiver, Bytes text, Bytes ciphertext) {
    Transcript aired = trial(SEALED);
    EventLog.Departure left = new EventLog.Departure(1, SEALED);
    Transcript won =
        new Transcript(
            aired.timing(),
            aired.rounds(),
            List.of(
                new EventLog.Posted(ALICE, new Message(BOB, TEXT), 1, 0, false, Optional.of(left))),
            List.of(new EventLog.Accepted(1, sender, new Message(receiver, text), ciphertext)),
            0,
            List.of(),
            aired.view(),
            Optional.empty(),
            Optional.empty(),
            Feeding.NONE,
            0,
            Transcript.Minutes.NONE);
    return Diagnosis.of(
        Samples.check("mint/own", Verdict.FAIL)
            .with(Verdict.FAIL, Explanation.of("", List.of(won))));
  }
}
