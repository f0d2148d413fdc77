package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.strategy.View;

/**
 * Why a verdict is not a pass.
 *
 * @param finding in plain words
 * @param worlds the witness, shrunk and played again: one transcript, or one for each of two worlds
 * @param conversation the text of a file that plays the attack again
 * @param guess what told the two worlds apart, so that a report can find the bytes that it used
 */
public record Explanation(
    String finding,
    List<Transcript> worlds,
    Optional<Blame> blame,
    Optional<String> conversation,
    Optional<Predicate<View>> guess) {
  public Explanation(
      String finding,
      List<Transcript> worlds,
      Optional<Blame> blame,
      Optional<String> conversation) {
    this(finding, worlds, blame, conversation, Optional.empty());
  }

  public static Explanation of(String finding, List<Transcript> worlds) {
    return new Explanation(
        finding,
        worlds.stream().filter(each -> !each.rounds().isEmpty()).toList(),
        Optional.empty(),
        Optional.empty());
  }

  public Explanation withGuess(Predicate<View> winner) {
    return new Explanation(finding, worlds, blame, conversation, Optional.of(winner));
  }
}
