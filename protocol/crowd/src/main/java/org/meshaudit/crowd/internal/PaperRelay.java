package org.meshaudit.crowd.internal;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Schedule;
import org.meshaudit.protocol.internal.relay.MessageFrame;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SendBudget;

/**
 * The paper's smart broadcasting on real frames, as a baseline for the Bluetooth radio. A message
 * is its bit in a table. A digest frame is {@code sender (2) | page (1) | bits}, and a request
 * {@code holder (2) | index (2)...}.
 *
 * <p>Where the paper is silent it gets the better choice: it keeps to the radio's rate with its own
 * message first, gathers its requests to one holder, and asks for nothing that came meanwhile.
 */
final class PaperRelay implements Relay {
  private static final int PAGE_HEADER_BYTES = Character.BYTES + 1;

  /** About the time that a digest takes to send. */
  private static final long GATHER_MS = 3_000;

  private record Held(Bytes ciphertext, long sinceMs) {}

  private record Asking(long dueMs, BitSet indices) {}

  private final char address;
  private final Link link;
  private final int pageBytes;
  private final long keepMs;
  private final Schedule digests;
  private final SendBudget budget;
  private final BitSet bits = new BitSet();
  private final Map<Integer, Held> table = new LinkedHashMap<>();
  private final Map<Character, Asking> asking = new LinkedHashMap<>();
  private final Map<Integer, Long> askAgainMs = new HashMap<>();
  private final Deque<Bytes> own = new ArrayDeque<>();
  private final Set<Bytes> answers = new LinkedHashSet<>();
  private int pagesLeft;
  private int page;

  PaperRelay(int address, Link link, Timing timing, RandomSource random) {
    this.address = (char) address;
    this.link = link;
    pageBytes = Frame.bodyBytes(link) - PAGE_HEADER_BYTES;
    keepMs = timing.keep().toMillis();
    digests = Schedule.periodic(timing.digestInterval(), 0, random);
    budget = new SendBudget(SendBudget.of(link), 0);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    expire(nowMs);
    List<Bytes> fresh = new ArrayList<>();
    for (Bytes bytes : frames) {
      Frame frame = Frame.parse(bytes, link).orElseThrow();
      if (frame.kind() == Frame.Kind.DIGEST) {
        compare(nowMs, frame.body().asBuffer());
      } else if (frame.kind() == Frame.Kind.REQUEST) {
        consider(frame.body().asBuffer());
      } else if (store(nowMs, frame.body())) {
        fresh.add(frame.body());
      }
    }
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    store(nowMs, ciphertext);
    own.add(ciphertext);
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    if (digests.due(nowMs)) {
      pagesLeft = pages();
    }
    List<Bytes> frames = new ArrayList<>();
    for (budget.beginStep(nowMs); budget.hasRoom(); budget.spend()) {
      Optional<Frame> frame =
          message(own).or(() -> request(nowMs)).or(() -> message(answers)).or(this::digestPage);
      if (frame.isEmpty()) {
        break;
      }
      frames.add(frame.get().encode());
    }
    return frames;
  }

  @Override
  public int held() {
    return table.size();
  }

  private void expire(long nowMs) {
    for (Iterator<Map.Entry<Integer, Held>> all = table.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Integer, Held> oldest = all.next();
      if (nowMs - oldest.getValue().sinceMs() < keepMs) {
        return;
      }
      bits.clear(oldest.getKey());
      all.remove();
    }
  }

  private boolean store(long nowMs, Bytes ciphertext) {
    int index = Math.floorMod(MessageFrame.of(ciphertext).prefix(), IndexedMessages.TABLE_BITS);
    bits.set(index);
    askAgainMs.remove(index);
    return table.putIfAbsent(index, new Held(ciphertext, nowMs)) == null;
  }

  private void compare(long nowMs, ByteBuffer digest) {
    char holder = digest.getChar();
    int first = digest.get() * pageBytes * Byte.SIZE;
    BitSet missing = BitSet.valueOf(digest);
    missing.andNot(bits.get(first, first + pageBytes * Byte.SIZE));
    for (int bit = missing.nextSetBit(0); bit >= 0; bit = missing.nextSetBit(bit + 1)) {
      if (nowMs >= askAgainMs.getOrDefault(first + bit, 0L)) {
        askAgainMs.put(first + bit, nowMs + 2 * GATHER_MS);
        asking
            .computeIfAbsent(holder, key -> new Asking(nowMs + GATHER_MS, new BitSet()))
            .indices()
            .set(first + bit);
      }
    }
  }

  private void consider(ByteBuffer request) {
    if (request.getChar() != address) {
      return;
    }
    while (request.hasRemaining()) {
      Held held = table.get((int) request.getChar());
      if (held != null) {
        answers.add(held.ciphertext());
      }
    }
  }

  private static Optional<Frame> message(Iterable<Bytes> waiting) {
    Iterator<Bytes> all = waiting.iterator();
    if (!all.hasNext()) {
      return Optional.empty();
    }
    Frame frame = new Frame(Frame.Kind.MESSAGE, all.next());
    all.remove();
    return Optional.of(frame);
  }

  private Optional<Frame> request(long nowMs) {
    for (Iterator<Map.Entry<Character, Asking>> all = asking.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<Character, Asking> next = all.next();
      if (nowMs < next.getValue().dueMs()) {
        break;
      }
      BitSet indices = next.getValue().indices();
      indices.andNot(bits);
      if (indices.isEmpty()) {
        all.remove();
        continue;
      }
      ByteBuffer body = ByteBuffer.allocate(Frame.bodyBytes(link)).putChar(next.getKey());
      while (!indices.isEmpty() && body.remaining() >= Character.BYTES) {
        int index = indices.nextSetBit(0);
        indices.clear(index);
        body.putChar((char) index);
      }
      return Optional.of(
          new Frame(Frame.Kind.REQUEST, Bytes.of(Arrays.copyOf(body.array(), body.position()))));
    }
    return Optional.empty();
  }

  private Optional<Frame> digestPage() {
    if (pagesLeft == 0) {
      return Optional.empty();
    }
    pagesLeft--;
    page = (page + 1) % pages();
    int first = page * pageBytes * Byte.SIZE;
    ByteBuffer body = ByteBuffer.allocate(Frame.bodyBytes(link)).putChar(address).put((byte) page);
    body.put(bits.get(first, first + pageBytes * Byte.SIZE).toByteArray());
    return Optional.of(new Frame(Frame.Kind.DIGEST, Bytes.of(body.array())));
  }

  private int pages() {
    return (IndexedMessages.TABLE_BITS / Byte.SIZE + pageBytes - 1) / pageBytes;
  }
}
