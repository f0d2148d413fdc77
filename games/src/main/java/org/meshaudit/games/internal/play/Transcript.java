package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;

/**
 * The challenger's record of one trial. The adversary sees only the {@code view}.
 *
 * @param accepted the paper's R, in order and with repeats
 * @param unverified how many messages honest parties showed with a warning, which are not in R
 * @param abort the rule that the adversary broke, if any
 * @param overrun the limit that ended the trial, if any
 * @param moves how many of the adversary's moves could be cut
 */
public record Transcript(
    Timing timing,
    List<Round> rounds,
    List<Posted> posted,
    List<Accepted> accepted,
    int unverified,
    List<Deed> deeds,
    View view,
    Optional<String> abort,
    Optional<Overrun> overrun,
    Feeding feeding,
    int moves) {
  /** A frame that the adversary sent to one party. */
  public record Injection(Party to, Bytes frame) {}

  /** One round, with a step for each party whose device ran, in the order of the setup. */
  public record Round(
      int number,
      long nowMs,
      String phase,
      Graph graph,
      List<Injection> injected,
      Map<Party, Step> steps) {
    public List<Bytes> broadcast(Party party) {
      Step step = steps.get(party);
      return step == null ? List.of() : step.broadcast();
    }
  }

  /** When a message left, and as what. */
  public record Departure(int round, Bytes ciphertext) {}

  /**
   * A message that an honest sender was asked to send.
   *
   * @param round the first round in which it could leave
   * @param ahead how many of the sender's messages were waiting before it
   * @param challenge whether the game turns on it
   */
  public record Posted(
      Party sender,
      Message message,
      int round,
      int ahead,
      boolean challenge,
      Optional<Departure> departure) {}

  /** A message that an honest party accepted as from an honest party. */
  public record Accepted(int round, Party sender, Message message, Bytes ciphertext) {}

  /**
   * Anything else that a user did before a round, such as to restart or to invite a friend.
   *
   * @param challenges how many frames it queued that the hidden bit chose
   */
  public record Deed(int round, Party party, String words, int challenges) {}

  /** Returns the record of a game in which the adversary sees nothing that a view holds. */
  public static Transcript offAir(OpenTarget opened) {
    return offAir(new ViewLog(opened.traits(), opened.survey()), List.of(), Optional.empty());
  }

  /** Returns the record of a game that needs no network. */
  public static Transcript offAir(View view, List<Deed> deeds, Optional<String> abort) {
    return new Transcript(
        Timing.DEFAULT,
        List.of(),
        List.of(),
        List.of(),
        0,
        deeds,
        view,
        abort,
        Optional.empty(),
        Feeding.NONE,
        0);
  }

  Transcript endedBy(Overrun limit) {
    return new Transcript(
        timing,
        rounds,
        posted,
        accepted,
        unverified,
        deeds,
        view,
        abort,
        overrun.or(() -> Optional.of(limit)),
        feeding,
        moves);
  }
}
