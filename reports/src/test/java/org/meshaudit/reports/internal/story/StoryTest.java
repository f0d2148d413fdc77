package org.meshaudit.reports.internal.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.reports.internal.Samples.noise;
import static org.meshaudit.reports.internal.Samples.trial;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.Samples;

class StoryTest {
  private static final Bytes A = noise(1, 64);
  private static final Bytes B = noise(2, 64);

  @Test
  void pointsAtAKeyThatShowsInOneWorld() {
    Bytes leaky = Bytes.concat(A.slice(0, 10), Samples.key(BOB).bytes().slice(0, 8), A.slice(18));
    assertMarks(
        story(trial(B), trial(leaky)),
        "world 1 alone, the marked bytes come from Bob's public key",
        10,
        18);
  }

  @Test
  void pointsAtWhatMakesAFrameLonger() {
    assertMarks(story(trial(A), trial(B.slice(4))), "longer in world 0", 60, 64);
    assertMarks(story(trial(A), trial(A, B)), "on the air in world 1 alone", 0, 64);
  }

  @Test
  void pointsAtARepeatedBlock() {
    assertMarks(
        story(trial(Bytes.concat(A.slice(0, 16), A.slice(0, 48))), trial(B)),
        "repeat within",
        0,
        32);
  }

  @Test
  void pointsAtBytesThatLinkTwoFrames() {
    Bytes later = Bytes.concat(A.slice(0, 3), noise(3, 61));
    assertMarks(
        story(trial(A, later), trial(B, later)),
        "world 0 alone, the marked bytes are the same",
        0,
        3);
  }

  @Test
  void claimsNothingOfCiphertextsThatMerelyDiffer() {
    Story story = story(trial(A), trial(B));
    assertThat(story.exhibit().orElseThrow().caption()).contains("A sound cipher changes them too");
    assertThat(story.marks()).containsExactly(RoundEvent.Mark.BYTES);
  }

  @Test
  void marksNothingInEqualWorlds() {
    Story story = story(trial(A), trial(A));
    assertThat(story.exhibit()).isEmpty();
    assertThat(story.marks()).isEmpty();
  }

  @Property(seed = "73", tries = 40)
  void aLongTrialKeepsItsDecisiveRoundAndCountsTheRest(
      @ForAll @IntRange(min = 1, max = 200) int turn) {
    Bytes[] usual = Collections.nCopies(200, A).toArray(Bytes[]::new);
    Bytes[] odd = usual.clone();
    odd[turn - 1] = A.slice(1);
    Story story = story(trial(usual), trial(odd));
    assertThat(story.rows()).hasSize(24).extracting(Story.Row::round).contains(1, turn).isSorted();
    assertThat(story.rows().stream().mapToInt(Story.Row::omitted).sum() + story.omitted())
        .isEqualTo(200 - 24);
  }

  private static Story story(Transcript zero, Transcript one) {
    return Story.of(
            Samples.check("mconf/x", Verdict.FAIL)
                .with(Verdict.FAIL, Explanation.of("", List.of(zero, one))),
            24)
        .orElseThrow();
  }

  private static void assertMarks(Story story, String caption, int from, int to) {
    TellingBytes exhibit = story.exhibit().orElseThrow();
    assertThat(exhibit.caption()).contains(caption);
    assertThat(exhibit.dumps().get(0).marked()).isEqualTo(TellingBytes.span(from, to));
  }
}
