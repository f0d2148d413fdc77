package org.meshaudit.flaws.internal.device;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Schedule;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.relay.Relay;

/**
 * Smart broadcasting as the paper's prose has it: a message is its bit in a fixed table, and is
 * forgotten outright after {@code time_to_keep}. A digest is the table in pages, of which the blank
 * ones are not sent; a request is a list of two-byte indices.
 */
public final class TableRelay implements Relay {
  public static final int PAPER_BITS = 50_584;

  private record Held(Bytes ciphertext, long sinceMs) {}

  private final Link link;
  private final int bits;
  private final int pageBits;
  private final long keepMs;
  private final Schedule digests;
  private final Map<Integer, Held> table = new TreeMap<>();
  private final Set<Frame> outgoing = new LinkedHashSet<>();

  private TableRelay(int bits, Link link, Timing timing, Schedule digests) {
    this.link = link;
    this.bits = bits;
    this.digests = digests;
    pageBits = 8 * (Frame.bodyBytes(link) - 1);
    keepMs = timing.keep().toMillis();
  }

  public static Factory of(int bits) {
    return (link, timing, nowMs, random) ->
        new TableRelay(
            bits, link, timing, Schedule.periodic(timing.digestInterval(), nowMs, random));
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    table.values().removeIf(held -> nowMs - held.sinceMs() >= keepMs);
    List<Bytes> fresh = new ArrayList<>();
    Set<Integer> offered = new TreeSet<>();
    for (Frame frame :
        frames.stream().flatMap(bytes -> Frame.parse(bytes, link).stream()).toList()) {
      if (frame.kind() == Frame.Kind.DIGEST && frame.body().length() > 0) {
        BitSet.valueOf(frame.body().slice(1).toArray()).stream()
            .forEach(bit -> offered.add(frame.body().get(0) * pageBits + bit));
      } else if (frame.kind() == Frame.Kind.REQUEST) {
        answer(frame.body().asBuffer());
      } else if (frame.kind() == Frame.Kind.MESSAGE && store(nowMs, frame.body())) {
        fresh.add(frame.body());
      }
    }
    request(offered.stream().filter(index -> index < bits && !table.containsKey(index)).toList());
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    store(nowMs, ciphertext);
    outgoing.add(new Frame(Frame.Kind.MESSAGE, ciphertext));
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    if (digests.due(nowMs)) {
      Map<Integer, BitSet> pages = new TreeMap<>();
      table
          .keySet()
          .forEach(
              index ->
                  pages
                      .computeIfAbsent(index / pageBits, page -> new BitSet())
                      .set(index % pageBits));
      pages.forEach(
          (page, set) ->
              outgoing.add(
                  new Frame(
                      Frame.Kind.DIGEST,
                      Bytes.concat(
                          Bytes.of(page.byteValue()),
                          Bytes.of(Arrays.copyOf(set.toByteArray(), pageBits / 8))))));
    }
    List<Bytes> frames = outgoing.stream().map(Frame::encode).toList();
    outgoing.clear();
    return frames;
  }

  @Override
  public int held() {
    return table.size();
  }

  private boolean store(long nowMs, Bytes ciphertext) {
    int index = Math.floorMod(Sha256.of(ciphertext).asBuffer().getLong(), bits);
    return table.putIfAbsent(index, new Held(ciphertext, nowMs)) == null;
  }

  private void request(List<Integer> missing) {
    int capacity = Frame.bodyBytes(link) / Character.BYTES;
    for (int from = 0; from < missing.size(); from += capacity) {
      List<Integer> some = missing.subList(from, Math.min(missing.size(), from + capacity));
      ByteBuffer body = ByteBuffer.allocate(some.size() * Character.BYTES);
      some.forEach(index -> body.putChar((char) index.intValue()));
      outgoing.add(new Frame(Frame.Kind.REQUEST, Bytes.of(body.array())));
    }
  }

  private void answer(ByteBuffer request) {
    while (request.remaining() >= Character.BYTES) {
      Held held = table.get((int) request.getChar());
      if (held != null) {
        outgoing.add(new Frame(Frame.Kind.MESSAGE, held.ciphertext()));
      }
    }
  }
}
