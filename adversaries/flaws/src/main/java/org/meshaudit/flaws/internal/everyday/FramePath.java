package org.meshaudit.flaws.internal.everyday;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;

/** What lies between a device and the air. A restart brings a new one. */
interface FramePath {
  /** The frames that a slow device has room for in a step. */
  int POOL = 16;

  /** Returns the frames that the device gets to read, of those that were on the air. */
  default List<Bytes> receive(long nowMs, List<Bytes> heard) {
    return heard;
  }

  /** Returns what goes on the air for the frames that the device sends. */
  default List<Bytes> transmit(long nowMs, List<Bytes> frames) {
    return frames;
  }

  static FramePath of(Variation variation, Bytes address, Coins coins) {
    return switch (variation) {
      case FRAGMENTED, FRAGMENTED_SHORT_TAG -> new Fragmenter(coins);
      case ROUTED -> new RouteLearner(address);
      case SLOW_READER, SLOW_READER_SHORT_TAG ->
          new FramePath() {
            @Override
            public List<Bytes> receive(long nowMs, List<Bytes> heard) {
              return heard.subList(0, Math.min(POOL, heard.size()));
            }
          };
      default -> new FramePath() {};
    };
  }
}
