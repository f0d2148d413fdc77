package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.strategy.View;

/**
 * The end of one trial of any game.
 *
 * @param win what happened, in plain words, if the adversary won a game that is won or lost
 * @param stranded why the trial tested nothing, if it failed its control
 * @param warnings doubts about the strategy
 * @param forgeries how many forged or replayed frames honest devices were given
 */
public record Trial(
    Transcript transcript,
    Optional<String> win,
    Optional<String> stranded,
    int forgeries,
    List<Warning> warnings) {
  /** An abort outputs 0, as in the paper. A win needs no control, but must be within the limits. */
  public Trial {
    boolean isAborted = transcript.abort().isPresent();
    win = isAborted || transcript.overrun().isPresent() ? Optional.empty() : win;
    stranded =
        transcript.overrun().isPresent() ? transcript.overrun().map(Overrun::cause) : stranded;
    stranded = isAborted || win.isPresent() ? Optional.empty() : stranded;
  }

  public Trial(
      Transcript transcript, Optional<String> win, Optional<String> stranded, int forgeries) {
    this(
        transcript,
        win,
        stranded,
        forgeries,
        transcript.overrun().stream().map(Overrun::warning).toList());
  }

  public Trial with(Warning warning) {
    return new Trial(
        transcript,
        win,
        stranded,
        forgeries,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Returns a trial that only a guess can win. */
  public static Trial of(Transcript transcript, Optional<String> stranded) {
    return new Trial(transcript, Optional.empty(), stranded, 0);
  }

  public View view() {
    return transcript.view();
  }

  public boolean aborted() {
    return transcript.abort().isPresent();
  }

  public boolean overran() {
    return transcript.overrun().isPresent();
  }

  public boolean counts() {
    return !aborted() && stranded.isEmpty();
  }

  /** The output phase of a guessing game: the adversary's bit, or 0 after an abort. */
  public boolean output(Predicate<View> guess) {
    return !aborted() && guess.test(view());
  }

  public Effort effort() {
    long messages =
        transcript.posted().stream().filter(each -> each.departure().isPresent()).count();
    String cause =
        transcript.abort().map("it broke the rule that "::concat).or(() -> stranded).orElse("");
    return new Effort(
        aborted() ? 1 : 0,
        stranded.isPresent() ? 1 : 0,
        cause,
        messages,
        forgeries,
        transcript.rounds().size(),
        messages,
        transcript.unverified(),
        warnings);
  }
}
