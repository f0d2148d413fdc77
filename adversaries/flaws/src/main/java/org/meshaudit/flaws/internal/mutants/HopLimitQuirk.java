package org.meshaudit.flaws.internal.mutants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;

/** Counts a frame's hops in a byte before it, and relays it no further than a limit. */
final class HopLimitQuirk implements Quirk {
  private final int limit;
  private final Map<Bytes, Integer> travelled = new HashMap<>();

  HopLimitQuirk(int limit) {
    this.limit = limit;
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    List<Bytes> bare = new ArrayList<>();
    for (Bytes frame : frames) {
      if (frame.length() > 0) {
        bare.add(frame.slice(1));
        travelled.merge(frame.slice(1), frame.get(0), Math::min);
      }
    }
    return bare;
  }

  @Override
  public Step finish(Step step) {
    return Quirk.withBroadcast(
        step,
        step.broadcast().stream().filter(frame -> hops(frame) < limit).map(this::frame).toList());
  }

  @Override
  public Bytes frame(Bytes frame) {
    return Bytes.concat(Bytes.of((byte) (hops(frame) + 1)), frame);
  }

  private int hops(Bytes frame) {
    return travelled.getOrDefault(frame, 0);
  }
}
