package org.meshaudit.flaws.internal.device;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.cipher.Packed;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;

/** Devices that are careless about what a frame is. */
public final class FrameFlaws {
  /** A kind that the wire format leaves unused. */
  private static final int PLAINTEXT_HEADER = Frame.VERSION << 4 | 0xE;

  private static final int MESSAGE_HEADER =
      new Frame(Frame.Kind.MESSAGE, Bytes.EMPTY).encode().get(0);

  private FrameFlaws() {}

  /** Leaves the trailing zeros of message frames off the air. */
  public static Node unpadded(Node node, DeviceParts own) {
    int length = own.parts().link().frameBytes();
    UnaryOperator<Letter> trimmed =
        letter -> new Letter(letter.peer(), letter.text(), Packed.trim(letter.ciphertext()));
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity =
              node.step(
                  nowMs,
                  map(
                      heard,
                      frame ->
                          startsAsMessage(frame) && frame.length() < length
                              ? Packed.pad(frame, length)
                              : frame));
          return new Activity(
              map(
                  activity.broadcast(),
                  frame -> startsAsMessage(frame) ? Packed.trim(frame) : frame),
              map(activity.sent(), trimmed),
              map(activity.delivered(), trimmed));
        });
  }

  /** Adds to its own messages a number of zeros that follows from the receiver's key. */
  public static Node paddedByReceiver(Node node, DeviceParts own) {
    int length = own.parts().link().frameBytes();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity =
              node.step(
                  nowMs,
                  map(heard, frame -> frame.length() > length ? frame.slice(0, length) : frame));
          Map<Bytes, Bytes> padded = new HashMap<>();
          activity
              .sent()
              .forEach(
                  letter ->
                      padded.put(
                          Tap.frameOf(letter),
                          Packed.pad(
                              Tap.frameOf(letter), length + letter.peer().bytes().get(0) % 16)));
          return activity.withBroadcast(
              map(activity.broadcast(), frame -> padded.getOrDefault(frame, frame)));
        });
  }

  /** Takes a message frame of any length, and cuts or fills it to the right one. */
  public static Node anyLength(Node node, DeviceParts own) {
    return new Tap(
        node,
        (nowMs, heard) -> {
          Map<Bytes, Bytes> asHeard = new LinkedHashMap<>();
          heard.forEach(
              frame ->
                  asHeard.putIfAbsent(
                      startsAsMessage(frame)
                          ? Packed.pad(frame, own.parts().link().frameBytes())
                          : frame,
                      frame));
          Activity activity = node.step(nowMs, List.copyOf(asHeard.keySet()));
          UnaryOperator<Letter> restored =
              letter ->
                  new Letter(
                      letter.peer(),
                      letter.text(),
                      requireNonNull(asHeard.get(Tap.frameOf(letter))).slice(Frame.HEADER_BYTES));
          return new Activity(
              activity.broadcast(), activity.sent(), map(activity.delivered(), restored));
        });
  }

  /** Also takes {@code header | sender's key | text} in the clear. */
  public static Node acceptingPlaintext(Node node, DeviceParts own) {
    int textAt = Frame.HEADER_BYTES + node.publicKey().bytes().length();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          Stream<Letter> plain =
              heard.stream()
                  .filter(
                      frame ->
                          frame.length() == textAt + own.parts().textBytes()
                              && frame.get(0) == PLAINTEXT_HEADER)
                  .map(
                      frame ->
                          new Letter(
                              new PublicKey(frame.slice(Frame.HEADER_BYTES, textAt)),
                              frame.slice(textAt),
                              frame));
          return new Activity(
              activity.broadcast(),
              activity.sent(),
              Stream.concat(activity.delivered().stream(), plain).toList());
        });
  }

  /** Takes two messages for one if their first bytes are the same. */
  public static Node dedupedByPrefix(Node node, DeviceParts own, int length) {
    Set<Bytes> prefixes = new HashSet<>();
    return new Tap(
        node,
        (nowMs, heard) ->
            node.step(
                nowMs,
                heard.stream()
                    .filter(
                        frame ->
                            !Tap.isMessage(frame, own)
                                || prefixes.add(frame.slice(0, Frame.HEADER_BYTES + length)))
                    .toList()));
  }

  /** Delivers a message each time that it is heard. */
  public static Node withoutDeduplication(Node node) {
    Map<Bytes, Letter> delivered = new HashMap<>();
    return new Tap(
        node,
        (nowMs, heard) -> {
          List<Letter> again =
              heard.stream().flatMap(frame -> Stream.ofNullable(delivered.get(frame))).toList();
          Activity activity = node.step(nowMs, heard);
          activity.delivered().forEach(letter -> delivered.put(Tap.frameOf(letter), letter));
          return new Activity(
              activity.broadcast(),
              activity.sent(),
              Stream.concat(activity.delivered().stream(), again.stream()).toList());
        });
  }

  /**
   * Holds frames back for a round, and adds noise, by coins that depend on no secret. It is sound.
   */
  public static Node jittery(Node node, DeviceParts own) {
    Coins coins = own.coins().fork("jitter");
    List<Bytes> frames = new ArrayList<>();
    List<Letter> sent = new ArrayList<>();
    AtomicBoolean held = new AtomicBoolean();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          frames.addAll(activity.broadcast());
          sent.addAll(activity.sent());
          if (coins.nextInt(4) == 0) {
            frames.add(
                Bytes.concat(
                    Bytes.of((byte) 0),
                    Coins.bytes(coins, coins.nextInt(own.parts().link().frameBytes()))));
          }
          held.set(coins.nextBoolean() && !held.get());
          if (held.get()) {
            return new Activity(List.of(), List.of(), activity.delivered());
          }
          Activity released =
              new Activity(List.copyOf(frames), List.copyOf(sent), activity.delivered());
          frames.clear();
          sent.clear();
          return released;
        });
  }

  private static boolean startsAsMessage(Bytes frame) {
    return frame.length() > 0 && frame.get(0) == MESSAGE_HEADER;
  }

  private static <T> List<T> map(List<T> all, UnaryOperator<T> change) {
    return all.stream().map(change).toList();
  }
}
