package org.meshaudit.traces.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.Trait;

/**
 * One advertisement of the selected service.
 *
 * @param payload the service data after the UUID; empty if the service is only listed
 * @param whole whether the service data is as long as its structure claims
 * @param marks the other things that the advertising data holds
 */
record HeardAdvertisement(
    FrameLocation place,
    long micros,
    @Nullable String sender,
    Set<Trait> traits,
    Bytes payload,
    boolean whole,
    int dataBytes,
    List<String> marks) {
  private static final Map<Frame.Kind, Integer> HEADERS =
      Stream.of(Frame.Kind.values())
          .collect(
              Collectors.toMap(kind -> kind, kind -> new Frame(kind, Bytes.EMPTY).encode().get(0)));

  /** Returns whether the header names {@code kind}, whatever version it claims. */
  boolean claims(Frame.Kind kind) {
    return payload.length() > 0
        && (payload.get(0) & 0xf) == (requireNonNull(HEADERS.get(kind)) & 0xf);
  }

  boolean hasKnownHeader() {
    return payload.length() > 0 && HEADERS.containsValue(payload.get(0));
  }

  /** A frame with a broken header or a broken length is still ours, so that a rule can fail it. */
  boolean resemblesFrame() {
    return payload.length() == Link.BLE.frameBytes()
        || payload.length() == Link.BLE_COMPACT.frameBytes()
        || (hasKnownHeader() && !traits.contains(Trait.LEGACY));
  }

  String senderName() {
    return sender == null ? "an anonymous sender" : sender;
  }
}
