package org.meshaudit.protocol.internal;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/** What a device did in one step. Only {@code broadcast} goes on the air. */
public record Activity(List<Bytes> broadcast, List<Letter> sent, List<Letter> delivered) {
  public Activity withBroadcast(List<Bytes> frames) {
    return new Activity(frames, sent, delivered);
  }
}
