package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.play.Transcript;

/**
 * Why a verdict is not a pass.
 *
 * @param finding in plain words
 * @param worlds the witness, shrunk and played again: one transcript, or one for each of two worlds
 * @param conversation the text of a file that plays the attack again
 */
public record Explanation(
    String finding, List<Transcript> worlds, Optional<Blame> blame, Optional<String> conversation) {
  public static Explanation of(String finding, List<Transcript> worlds) {
    return new Explanation(
        finding,
        worlds.stream().filter(each -> !each.rounds().isEmpty()).toList(),
        Optional.empty(),
        Optional.empty());
  }
}
