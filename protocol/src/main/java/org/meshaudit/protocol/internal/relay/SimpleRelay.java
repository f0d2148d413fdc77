package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;

/** The paper's simple broadcasting: every new message is passed on once, at once. */
public final class SimpleRelay implements Relay {
  /** Makes simple relays, which need no phase. */
  public static final Factory FACTORY =
      (link, timing, nowMs, random) -> new SimpleRelay(link, timing, random.nextLong());

  private final Link link;
  private final MessageStore store;
  private final List<Bytes> outgoing = new ArrayList<>();

  private SimpleRelay(Link link, Timing timing, long hashKey) {
    this.link = link;
    store = new MessageStore(timing.keep(), hashKey);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    store.expire(nowMs);
    List<Bytes> fresh = new ArrayList<>();
    for (Bytes bytes : frames) {
      Frame frame = Frame.parse(bytes, link).orElse(null);
      if (frame != null && frame.kind() == Frame.Kind.MESSAGE && keep(nowMs, frame.body())) {
        fresh.add(frame.body());
        outgoing.add(bytes);
      }
    }
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    keep(nowMs, ciphertext);
    outgoing.add(0, new Frame(Frame.Kind.MESSAGE, ciphertext).encode());
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<Bytes> frames = List.copyOf(outgoing);
    outgoing.clear();
    return frames;
  }

  @Override
  public int held() {
    return store.held().size();
  }

  private boolean keep(long nowMs, Bytes ciphertext) {
    MessageFrame message = MessageFrame.of(ciphertext);
    boolean fresh = store.find(message) == null;
    if (fresh) {
      store.add(nowMs, message);
    }
    return fresh;
  }
}
