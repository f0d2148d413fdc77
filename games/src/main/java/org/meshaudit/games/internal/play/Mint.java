package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript.Accepted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The challenger of the paper's mesh integrity experiment. */
public enum Mint implements WinChallenger {
  /** The adversary wins if R is not a subset of S. */
  MINT,
  /** It wins if an entry of S is in R more often than in S, as it was or as it was retried. */
  REPLAY;

  /** The paper's (sender, rec, m, ct). */
  private record Tuple(Party sender, Message message, Bytes ciphertext) {
    static Tuple of(Accepted r) {
      return new Tuple(r.sender(), r.message(), r.ciphertext());
    }

    Tuple unsealed() {
      return new Tuple(sender, message, Bytes.EMPTY);
    }
  }

  @Override
  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    Network network = new Network(context);
    network.pacesInjections = true;
    network.play(adversary);
    Controls controls = new Controls(network);
    Optional<String> stranded = controls.queriesLeft();
    if (network.transcript().abort().isPresent() || network.view().parties().isEmpty()) {
      return Trial.of(network.transcript(), Optional.of("the adversary never began"));
    }
    network.runUntil(() -> false, context.opened().survey().acceptRounds());
    Transcript attack = network.transcript();
    int presented =
        this == MINT
            ? Presented.forgeries(network, attack)
            : Presented.replays(network, attack) + Presented.retries(attack);
    if (stranded.isEmpty() && wins(attack).isEmpty()) {
      stranded =
          Controls.unless(
                  presented > 0,
                  this == MINT
                      ? "no forgery was presented"
                      : "no accepted message was presented again")
              .or(() -> controls.genuineIsAccepted(attack, presented))
              .or(() -> controls.allHandedAreAccepted(attack));
    }
    Transcript whole = network.transcript();
    return new Trial(
        whole, wins(whole).stream().findFirst().map(won -> tell(whole, won)), stranded, presented);
  }

  /** Returns the entries of R that win this game. */
  public List<Accepted> wins(Transcript transcript) {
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
  private static Stream<Tuple> retried(Transcript transcript) {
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

  private static Stream<Tuple> sent(Transcript transcript) {
    return transcript.posted().stream()
        .flatMap(
            posted ->
                posted.departure().stream()
                    .map(left -> new Tuple(posted.sender(), posted.message(), left.ciphertext())));
  }

  private String tell(Transcript transcript, Accepted won) {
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
