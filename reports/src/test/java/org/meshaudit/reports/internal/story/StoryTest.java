package org.meshaudit.reports.internal.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.reports.internal.Samples.noise;
import static org.meshaudit.reports.internal.Samples.trial;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.Samples;

class StoryTest {
  private static final Bytes A = noise(1, 64);
  private static final Bytes B = noise(2, 64);

  @Test
  void pointsAtTheKeyThatAGuessLookedFor() {
    Bytes name = Samples.key(BOB).bytes().slice(0, 8);
    Bytes leaky = Bytes.concat(A.slice(0, 10), name, A.slice(18));
    assertMarks(
        story(trial(B), trial(leaky), view -> frame(view, 0).contains(name)),
        "In world 1 they come from Bob's public key",
        10,
        18);
  }

  @Property(seed = "75", tries = 30)
  void marksTheOneByteThatAGuessReadAmongAllThatDiffer(
      @ForAll @IntRange(max = 2) int index, @ForAll @IntRange(max = 63) int offset) {
    Bytes ones = Bytes.repeat(1, 64);
    Bytes twos = Bytes.repeat(2, 64);
    Story story =
        story(
            trial(ones, ones, ones),
            trial(twos, twos, twos, A),
            view -> frame(view, index).get(offset) == 2);
    assertMarks(
        story,
        "The winning guess turns on the marked byte, at offset " + offset,
        offset,
        offset + 1);
    assertThat(story.exhibit().orElseThrow().dumps())
        .hasSize(2)
        .allMatch(dump -> dump.title().endsWith("round " + (index + 1)));
  }

  @Test
  void pointsAtALengthOrAFrameThatAGuessCounted() {
    assertMarks(
        story(trial(A), trial(B.slice(4)), view -> frame(view, 0).length() < 64),
        "longer in world 0",
        60,
        64);
    assertMarks(
        story(trial(A), trial(B, A), view -> view.sightings().size() > 1),
        "on the air in world 1 alone",
        0,
        0);
  }

  @Test
  void anExtraFrameDoesNotShiftThoseAfterIt() {
    ViewLog view = (ViewLog) trial().view();
    List<View> worlds =
        Stream.of(List.of(A), List.of(B.slice(52), B))
            .<View>map(
                frames ->
                    view.hearing(
                        frames.stream()
                            .map(frame -> new Sighting(1, "", BOB, List.of(), frame))
                            .toList()))
            .toList();
    assertThat(FramePair.of(worlds))
        .extracting(FramePair::giveaway)
        .containsExactly(Giveaway.TRAFFIC, Giveaway.BYTES);
  }

  @Test
  void showsNoBytesForAGuessThatDidNotTurnOnThem() {
    assertThat(story(trial(A), trial(B), view -> true).exhibit()).isEmpty();
  }

  @Test
  void aGuessThatThrowsOnAMixOfTheWorldsCostsNoStory() {
    Map<Bytes, Boolean> known = Map.of(A, false, B, true);
    Story story = story(trial(A), trial(B), view -> known.get(frame(view, 0)));
    assertThat(story.exhibit().orElseThrow().dumps().get(0).marked())
        .isEqualTo(TellingBytes.differences(A, B));
  }

  @Test
  void withoutAGuessShowsTheFirstDifference() {
    Story story = story(trial(A, A), trial(A, A.flipBit(8)));
    assertMarks(story, "The worlds first differ in", 1, 2);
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
    return story(Explanation.of("", List.of(zero, one)));
  }

  private static Story story(Transcript zero, Transcript one, Predicate<View> guess) {
    return story(Explanation.of("", List.of(zero, one)).withGuess(guess));
  }

  private static Story story(Explanation why) {
    return Story.of(Samples.check("mconf/x", Verdict.FAIL).with(Verdict.FAIL, why), 24)
        .orElseThrow();
  }

  private static Bytes frame(View view, int index) {
    return view.sightings().get(index).frame();
  }

  private static void assertMarks(Story story, String caption, int from, int to) {
    TellingBytes exhibit = story.exhibit().orElseThrow();
    assertThat(exhibit.caption()).contains(caption);
    assertThat(exhibit.dumps().get(0).marked()).isEqualTo(TellingBytes.span(from, to));
  }
}
