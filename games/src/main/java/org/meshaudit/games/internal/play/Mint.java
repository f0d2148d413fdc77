package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Accepted;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The paper's mesh integrity experiment, and the same for replays. */
public enum Mint {
  /** The adversary wins if R is not a subset of S. */
  MINT("mint", Property.AUTHENTICITY, "no forgery was presented"),
  /** It wins if an entry of S is in R more often than in S, as it was or as it was retried. */
  REPLAY("replay", Property.REPLAY, "no accepted message was presented again");

  private static final String CONTROL = "control";
  private static final String PRESENTED = "presented";

  @SuppressWarnings("ImmutableEnumChecker") // A game is immutable.
  public final SecurityGame game;

  Mint(String name, Property property, String nothingPresented) {
    game =
        SecurityGame.won(
                property,
                SecurityGame.Style.CARRIED,
                log -> wins(log).stream().findFirst().map(won -> tell(log, won)),
                Controls.QUERIES_LEFT)
            .controlledBy(
                Rule.that(log -> presented(log) > 0, nothingPresented),
                log -> log.note(CONTROL),
                Rule.that(
                    Mint::acceptsAllThatIsExpected,
                    "a genuine message among the forgeries was not accepted"))
            .named(name)
            .closingWith(this::close)
            .counting(this::presented);
  }

  /** The paper's (sender, rec, m, ct). */
  private record Tuple(Party sender, Message message, Bytes ciphertext) {
    static Tuple of(Accepted r) {
      return new Tuple(r.sender(), r.message(), r.ciphertext());
    }

    Tuple unsealed() {
      return new Tuple(sender, message, Bytes.EMPTY);
    }
  }

  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    return Challenger.attacked(game, adversary, context);
  }

  /** Gives the last forgeries their time, and then shows that the devices still accept anything. */
  private void close(Referee referee) {
    referee.game().settle();
    EventLog attack = referee.log();
    int presented =
        this == MINT
            ? Presented.forgeries(attack)
            : Presented.replays(attack) + Presented.retries(attack);
    referee.note(PRESENTED, Integer.toString(presented));
    if (presented > 0 && Controls.QUERIES_LEFT.check(attack).isEmpty() && wins(attack).isEmpty()) {
      referee.game().phase(CONTROL);
      new GenuineMessage(((Challenger) referee).network)
          .refusal(attack, presented)
          .ifPresent(cause -> referee.note(CONTROL, cause));
    }
  }

  private int presented(EventLog log) {
    return log.note(PRESENTED).map(Integer::parseInt).orElse(0);
  }

  /** A scene may mix genuine messages with its forgeries, to show that all are read. */
  private static boolean acceptsAllThatIsExpected(EventLog log) {
    if (log.note(Challenger.EXPECTS_DELIVERY).isEmpty()) {
      return true;
    }
    Set<EventLog.Injection> handed =
        log.rounds().stream()
            .filter(round -> !round.phase().equals(CONTROL))
            .flatMap(round -> round.injected().stream())
            .collect(Collectors.toSet());
    return log.posted().stream()
        .filter(each -> each.message().to().isHonest())
        .filter(
            each ->
                log.recording(each).frames().stream()
                    .allMatch(
                        frame ->
                            handed.contains(new EventLog.Injection(each.message().to(), frame))))
        .allMatch(log::isAccepted);
  }

  /** Returns the entries of R that win this game. */
  public List<Accepted> wins(EventLog transcript) {
    Map<Tuple, Integer> s = new HashMap<>();
    Map<Tuple, Integer> messages = new HashMap<>();
    sent(transcript)
        .forEach(
            tuple -> {
              s.merge(tuple, 1, Integer::sum);
              messages.merge(tuple.unsealed(), 1, Integer::sum);
            });
    if (!transcript.accepted().stream().map(Tuple::of).allMatch(s::containsKey)) {
      retried(transcript)
          .filter(tuple -> messages.containsKey(tuple.unsealed()))
          .forEach(tuple -> s.putIfAbsent(tuple, 1));
    }
    List<Accepted> wins = new ArrayList<>();
    for (Accepted r : transcript.accepted()) {
      Integer left = s.computeIfPresent(Tuple.of(r), (tuple, count) -> count - 1);
      boolean isRepeat =
          left != null
              && Math.min(left, messages.merge(Tuple.of(r).unsealed(), -1, Integer::sum)) < 0;
      if (this == MINT ? left == null : isRepeat) {
        wins.add(r);
      }
    }
    return wins;
  }

  /** A device that hears no receipt may seal a message again, and list that as sent too. */
  private static Stream<Tuple> retried(EventLog transcript) {
    Map<PublicKey, Party> receivers = new HashMap<>();
    transcript.posted().stream()
        .map(each -> each.message().to())
        .forEach(to -> receivers.put(transcript.view().key(to), to));
    return transcript.rounds().stream()
        .flatMap(round -> round.steps().entrySet().stream())
        .flatMap(
            step ->
                step.getValue().sent().stream()
                    .flatMap(
                        mail ->
                            Stream.ofNullable(receivers.get(mail.peer()))
                                .map(
                                    to ->
                                        new Tuple(
                                            step.getKey(),
                                            new Message(to, mail.text()),
                                            mail.ciphertext()))));
  }

  private static Stream<Tuple> sent(EventLog transcript) {
    return transcript.posted().stream()
        .flatMap(
            posted ->
                posted.departure().stream()
                    .map(left -> new Tuple(posted.sender(), posted.message(), left.ciphertext())));
  }

  private String tell(EventLog transcript, Accepted won) {
    List<Message> sameText =
        sent(transcript)
            .filter(
                each ->
                    each.sender().equals(won.sender())
                        && each.message().text().equals(won.message().text()))
            .map(Tuple::message)
            .toList();
    String what;
    if (this == REPLAY) {
      what = "for the second time, though it was sent once";
    } else if (sameText.contains(won.message())) {
      what = "in a ciphertext that " + won.sender() + " never made";
    } else {
      what =
          "that "
              + won.sender()
              + (sameText.isEmpty() ? " never wrote" : " wrote to " + sameText.get(0).to());
    }
    return "In round "
        + won.round()
        + ", "
        + won.message().to()
        + " accepted a message from "
        + won.sender()
        + " "
        + what
        + ".";
  }
}
