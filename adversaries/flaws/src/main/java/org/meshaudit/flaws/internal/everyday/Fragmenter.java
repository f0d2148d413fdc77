package org.meshaudit.flaws.internal.everyday;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;

/** Sends each frame as two: a random id, which half it is, and that half. */
final class Fragmenter implements FramePath {
  private static final int ID_BYTES = 4;
  private static final int MOST_WAITING = 1_000;

  private final Coins coins;
  private final Map<Bytes, Bytes> firstHalves = new LinkedHashMap<>();

  Fragmenter(Coins coins) {
    this.coins = coins;
  }

  @Override
  public List<Bytes> receive(long nowMs, List<Bytes> heard) {
    List<Bytes> whole = new ArrayList<>();
    for (Bytes fragment : heard.stream().filter(each -> each.length() > ID_BYTES).toList()) {
      Bytes id = fragment.slice(0, ID_BYTES);
      Bytes half = fragment.slice(ID_BYTES + 1);
      if (fragment.get(ID_BYTES) == 0) {
        firstHalves.put(id, half);
      } else {
        Optional.ofNullable(firstHalves.remove(id))
            .ifPresent(first -> whole.add(Bytes.concat(first, half)));
      }
      if (firstHalves.size() > MOST_WAITING) {
        firstHalves.remove(firstHalves.keySet().iterator().next());
      }
    }
    return whole;
  }

  @Override
  public List<Bytes> transmit(long nowMs, List<Bytes> frames) {
    List<Bytes> fragments = new ArrayList<>();
    for (Bytes frame : frames) {
      Bytes id = Coins.bytes(coins, ID_BYTES);
      fragments.add(Bytes.concat(id, Bytes.of((byte) 0), frame.slice(0, frame.length() / 2)));
      fragments.add(Bytes.concat(id, Bytes.of((byte) 1), frame.slice(frame.length() / 2)));
    }
    return fragments;
  }
}
