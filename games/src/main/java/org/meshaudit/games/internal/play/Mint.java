package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Transcript.Accepted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** The challenger of the paper's mesh integrity experiment. */
public enum Mint implements WinChallenger {
  /** The adversary wins if R is not a subset of S. */
  MINT,
  /** The same with R and S as multisets. */
  REPLAY;

  /** The paper's (sender, rec, m, ct). */
  private record Tuple(Party sender, Message message, Bytes ciphertext) {}

  @Override
  public Result play(OpenTarget arena, Consumer<SendingGame> adversary, Coins coins) {
    Transcript transcript = Sending.play(arena, adversary, coins).transcript();
    if (transcript.abort().isPresent()) {
      return Result.aborted(transcript);
    }
    boolean idle =
        transcript.posted().isEmpty()
            && transcript.rounds().stream().allMatch(round -> round.injected().isEmpty());
    return new Result(
        transcript,
        forgeries(transcript).stream().findFirst().map(forged -> tell(transcript, forged)),
        idle || transcript.isStranded());
  }

  /** Returns the entries of R that are not in S. */
  public List<Accepted> forgeries(Transcript transcript) {
    List<Tuple> s = sent(transcript);
    List<Accepted> forgeries = new ArrayList<>();
    for (Accepted r : transcript.accepted()) {
      Tuple tuple = new Tuple(r.sender(), r.message(), r.ciphertext());
      if (!(this == MINT ? s.contains(tuple) : s.remove(tuple))) {
        forgeries.add(r);
      }
    }
    return forgeries;
  }

  private static List<Tuple> sent(Transcript transcript) {
    List<Tuple> s = new ArrayList<>();
    for (Transcript.Posted posted : transcript.posted()) {
      posted
          .departure()
          .ifPresent(
              left -> s.add(new Tuple(posted.sender(), posted.message(), left.ciphertext())));
    }
    return s;
  }

  private static String tell(Transcript transcript, Accepted forged) {
    List<Tuple> sameText =
        sent(transcript).stream()
            .filter(
                each ->
                    each.sender().equals(forged.sender())
                        && each.message().text().equals(forged.message().text()))
            .toList();
    String what;
    if (sameText.contains(new Tuple(forged.sender(), forged.message(), forged.ciphertext()))) {
      what = "for the second time, though it was sent once";
    } else if (sameText.stream().anyMatch(each -> each.message().equals(forged.message()))) {
      what = "in a ciphertext that " + forged.sender() + " never made";
    } else if (!sameText.isEmpty()) {
      what = "that " + forged.sender() + " wrote to " + sameText.get(0).message().to();
    } else {
      what = "that " + forged.sender() + " never wrote";
    }
    return "In round "
        + forged.round()
        + ", "
        + forged.message().to()
        + " accepted a message from "
        + forged.sender()
        + " "
        + what
        + ".";
  }
}
