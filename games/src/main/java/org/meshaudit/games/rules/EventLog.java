package org.meshaudit.games.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;

/**
 * All that happened in one trial, as the challenger knows it. A game's rules read this and nothing
 * else. The adversary sees only the {@link #view}.
 */
public interface EventLog {
  /** A frame that the adversary sent to one party. */
  record Injection(Party to, Bytes frame) {}

  /** One round, with a step for each party whose device ran, in the order of the setup. */
  record Round(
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
  record Departure(int round, Bytes ciphertext) {}

  /**
   * A message that an honest sender was asked to send.
   *
   * @param round the first round in which it could leave
   * @param ahead how many of the sender's messages were waiting before it
   * @param challenge whether the game turns on it
   */
  record Posted(
      Party sender,
      Message message,
      int round,
      int ahead,
      boolean challenge,
      Optional<Departure> departure) {}

  /** A message that an honest party accepted as from an honest party. */
  record Accepted(int round, Party sender, Message message, Bytes ciphertext) {}

  /**
   * Anything else that a user did before a round, such as to restart or to invite a friend.
   *
   * @param challenges how many frames it queued that the hidden bit chose
   */
  record Deed(int round, Party party, String words, int challenges) {}

  /** One of the game's own moves, made before a round. */
  record Made(int round, String move, List<Party> parties) {}

  Timing timing();

  List<Round> rounds();

  /** Returns what the adversary asked for, in order, with both sides. */
  List<Query> queries();

  List<Made> made();

  /**
   * Returns what honest senders were given to send: each sender's in order. With their departures,
   * it is the paper's S.
   */
  List<Posted> posted();

  /** Returns the paper's R, in order and with repeats. */
  List<Accepted> accepted();

  /** Returns whether its receiver accepted that text from its sender. */
  default boolean isAccepted(Posted posted) {
    return accepted().stream()
        .anyMatch(
            each ->
                each.sender().equals(posted.sender()) && each.message().equals(posted.message()));
  }

  List<Deed> deeds();

  View view();

  /** Returns the frames in which a message first left. */
  Recording recording(Posted posted);

  /** Returns what was given to {@link Referee#note}. */
  Optional<String> note(String name);

  /** Returns the log of {@link Referee#replayWithoutAttacker}, if that was played. */
  Optional<EventLog> withoutAttacker();
}
