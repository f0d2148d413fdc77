package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** A value that stays the same for a receiver links messages, even if nobody can compute it. */
public final class ReceiverLinking implements Distinguisher {
  @Override
  public String id() {
    return "mconf/receiver-linking";
  }

  @Override
  public String description() {
    return "Alice writes three times to Bob, or to Carol, Bob and Carol. Eve looks for bytes that the first and the last frame share, and the middle one does not.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    List<Bytes> frames = Traffic.longFrames(view, ALICE);
    return frames.size() >= 3 && sharesPair(frames.get(0), frames.get(2), frames.get(1));
  }

  /** Returns whether two adjacent bytes are the same in both frames, and not so in the control. */
  private static boolean sharesPair(Bytes one, Bytes other, Bytes control) {
    int length = Math.min(control.length(), Math.min(one.length(), other.length()));
    return IntStream.range(1, length)
        .anyMatch(at -> same(one, other, at) && !same(one, control, at));
  }

  private static boolean same(Bytes one, Bytes other, int at) {
    return one.get(at) == other.get(at) && one.get(at - 1) == other.get(at - 1);
  }
}
