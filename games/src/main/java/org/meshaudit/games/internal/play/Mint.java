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

/** The challenger of the paper's mesh integrity experiment. */
public enum Mint implements WinChallenger {
  /** The adversary wins if R is not a subset of S. */
  MINT,
  /** It wins if an entry of S is in R more often than in S. */
  REPLAY;

  /** The paper's (sender, rec, m, ct). */
  private record Tuple(Party sender, Message message, Bytes ciphertext) {}

  @Override
  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    Network network = new Network(context);
    network.play(adversary);
    Controls controls = new Controls(network);
    Optional<String> stranded = controls.queriesLeft();
    if (network.transcript().abort().isPresent() || network.view().parties().isEmpty()) {
      return Trial.of(network.transcript(), Optional.of("the adversary never began"));
    }
    network.runUntil(() -> false, context.opened().survey().acceptRounds());
    Transcript attack = network.transcript();
    int presented =
        this == MINT ? Presented.forgeries(network, attack) : Presented.replays(network, attack);
    if (stranded.isEmpty() && wins(attack).isEmpty()) {
      stranded =
          Controls.unless(
                  presented > 0,
                  this == MINT
                      ? "no forgery was presented"
                      : "no accepted message was presented again")
              .or(() -> controls.genuineIsAccepted(attack, presented));
    }
    Transcript whole = network.transcript();
    return new Trial(
        whole, wins(whole).stream().findFirst().map(won -> tell(whole, won)), stranded, presented);
  }

  /** Returns the entries of R that win this game. */
  public List<Accepted> wins(Transcript transcript) {
    Map<Tuple, Integer> s = new HashMap<>();
    sent(transcript).forEach(tuple -> s.merge(tuple, 1, Integer::sum));
    List<Accepted> wins = new ArrayList<>();
    for (Accepted r : transcript.accepted()) {
      Integer left =
          s.computeIfPresent(
              new Tuple(r.sender(), r.message(), r.ciphertext()), (tuple, count) -> count - 1);
      if (this == MINT ? left == null : left != null && left < 0) {
        wins.add(r);
      }
    }
    return wins;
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
