package org.meshaudit.traces.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.AdStructures;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Trait;

/**
 * One advertisement, as the rules see it.
 *
 * @param source with the selected payload for its data, or all its data if it is not selected
 * @param log which of the logs holds it, from 0
 * @param whole whether the selected structure, or else all of them, are as long as they claim
 * @param marks the other things that the advertising data holds, in words
 * @param extras those of them that are whole structures
 */
record HeardAdvertisement(
    Advertisement source,
    int log,
    boolean whole,
    int dataBytes,
    List<String> marks,
    List<AdStructures.Structure> extras) {
  private static final Map<Frame.Kind, Integer> HEADERS =
      Stream.of(Frame.Kind.values())
          .collect(
              Collectors.toMap(kind -> kind, kind -> new Frame(kind, Bytes.EMPTY).encode().get(0)));

  FrameLocation place() {
    return new FrameLocation(source.stamp().file(), source.frame());
  }

  long micros() {
    return source.micros();
  }

  /** The times of two advertisements compare only if this is equal. */
  long clock() {
    return (long) log << Integer.SIZE | source.stamp().clock();
  }

  @Nullable String sender() {
    return source.sender();
  }

  Set<Trait> traits() {
    return source.traits();
  }

  Bytes payload() {
    return source.data();
  }

  boolean is(Advertisement.Evidence evidence) {
    return source.evidence() == evidence;
  }

  /** Returns whether the header names {@code kind}, whatever version it claims. */
  boolean claims(Frame.Kind kind) {
    return payload().length() > 0
        && (payload().get(0) & 0xf) == (requireNonNull(HEADERS.get(kind)) & 0xf);
  }

  boolean hasKnownHeader() {
    return payload().length() > 0 && HEADERS.containsValue(payload().get(0));
  }

  String senderName() {
    return Objects.requireNonNullElse(sender(), "an anonymous sender");
  }
}
