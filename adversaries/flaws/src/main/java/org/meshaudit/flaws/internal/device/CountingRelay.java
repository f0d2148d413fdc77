package org.meshaudit.flaws.internal.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

/** Floods with a last byte that counts the hops left. */
public final class CountingRelay implements Relay {
  private final Relay flood;
  private final int hops;
  private final Map<Bytes, Integer> hopsLeft = new HashMap<>();

  private CountingRelay(Relay flood, int hops) {
    this.flood = flood;
    this.hops = hops;
  }

  public static Factory of(int hops) {
    return (link, timing, nowMs, random) ->
        new CountingRelay(SimpleRelay.FACTORY.create(link, timing, nowMs, random), hops);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    List<Bytes> inner = new ArrayList<>();
    for (Bytes frame : frames) {
      int last = frame.length() - 1;
      if (last >= 0) {
        inner.add(frame.slice(0, last));
        hopsLeft.putIfAbsent(frame.slice(0, last), frame.get(last) - 1);
      }
    }
    return flood.hear(nowMs, inner);
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    flood.originate(nowMs, ciphertext);
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<Bytes> frames = new ArrayList<>();
    for (Bytes frame : flood.transmit(nowMs)) {
      int left = hopsLeft.getOrDefault(frame, hops);
      if (left > 0) {
        frames.add(Bytes.concat(frame, Bytes.of((byte) left)));
      }
    }
    hopsLeft.clear();
    return frames;
  }

  @Override
  public int held() {
    return flood.held();
  }
}
