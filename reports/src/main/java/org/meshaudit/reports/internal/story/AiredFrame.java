package org.meshaudit.reports.internal.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** A frame that a device broadcast, or that the adversary gave to {@code party}. */
public record AiredFrame(int round, long nowMs, Party party, boolean isInjected, Bytes frame) {
  /** Returns every frame of a trial, in order. */
  public static List<AiredFrame> in(Transcript trial) {
    List<AiredFrame> all = new ArrayList<>();
    for (EventLog.Round round : trial.rounds()) {
      round
          .injected()
          .forEach(
              each ->
                  all.add(
                      new AiredFrame(
                          round.number(), round.nowMs(), each.to(), true, each.frame())));
      round
          .steps()
          .forEach(
              (party, step) ->
                  step.broadcast()
                      .forEach(
                          frame ->
                              all.add(
                                  new AiredFrame(
                                      round.number(), round.nowMs(), party, false, frame))));
    }
    return all;
  }

  TellingBytes.Dump dump(BitSet marked) {
    return new TellingBytes.Dump(
        (isInjected ? "Given to " : "Sent by ") + party + " in round " + round, frame, marked);
  }
}
