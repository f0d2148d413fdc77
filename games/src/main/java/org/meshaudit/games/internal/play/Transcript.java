package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;

/**
 * The challenger's record of one trial. The adversary sees only the {@code view}.
 *
 * @param abort the rule that the adversary broke, if any
 */
public record Transcript(
    Timing timing,
    List<Round> rounds,
    List<Posted> posted,
    View view,
    boolean expectsDelivery,
    Optional<String> abort) {
  private static final int PIECE_BYTES = 6;

  /** A frame that the adversary sent to one party. */
  public record Injection(Party to, Bytes frame) {}

  /** One round, with a step for each party that ran a device, in the order of the setup. */
  public record Round(
      int number,
      long nowMs,
      String phase,
      Graph graph,
      List<Injection> injected,
      Map<Party, Step> steps) {}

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

  /** Returns the paper's R, in order and with repeats. */
  public List<Accepted> accepted() {
    return rounds.stream().flatMap(round -> accepted(round, view).stream()).toList();
  }

  static List<Accepted> accepted(Round round, View view) {
    List<Accepted> accepted = new ArrayList<>();
    round
        .steps()
        .forEach(
            (receiver, step) -> {
              for (Mail mail : step.delivered()) {
                for (Party sender : view.parties()) {
                  if (receiver.isHonest()
                      && sender.isHonest()
                      && view.key(sender).equals(mail.peer())) {
                    accepted.add(
                        new Accepted(
                            round.number(),
                            sender,
                            new Message(receiver, mail.text()),
                            mail.ciphertext()));
                  }
                }
              }
            });
    return accepted;
  }

  /** Returns whether there were challenges and none travelled, so that the trial tested nothing. */
  public boolean isStranded() {
    List<Posted> challenges = posted.stream().filter(Posted::challenge).toList();
    return !challenges.isEmpty() && challenges.stream().noneMatch(this::travelled);
  }

  private boolean travelled(Posted challenge) {
    if (expectsDelivery) {
      return accepted().stream()
          .anyMatch(
              each ->
                  each.sender().equals(challenge.sender())
                      && each.message().equals(challenge.message()));
    }
    return challenge
        .departure()
        .filter(departure -> wasHeard(challenge.sender(), departure))
        .isPresent();
  }

  /** A piece of the ciphertext is enough, since a target may fragment. */
  private boolean wasHeard(Party sender, Departure departure) {
    Bytes ciphertext = departure.ciphertext();
    int piece = Math.max(1, Math.min(PIECE_BYTES, ciphertext.length()));
    return rounds.subList(departure.round() - 1, rounds.size()).stream()
        .filter(round -> !round.graph().neighbours(sender).isEmpty())
        .flatMap(round -> requireNonNull(round.steps().get(sender)).broadcast().stream())
        .anyMatch(
            frame ->
                IntStream.range(0, ciphertext.length() / piece)
                    .anyMatch(i -> frame.contains(ciphertext.slice(i * piece, (i + 1) * piece))));
  }
}
