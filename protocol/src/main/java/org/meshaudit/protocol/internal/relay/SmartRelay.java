package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Schedule;

/** The paper's smart broadcasting: share a digest, request what is missing, answer requests. */
public final class SmartRelay implements Relay {
  /** A request is answered if it quotes one of this many latest digests. */
  private static final int OPEN_DIGESTS = 4;

  private final Link link;
  private final RandomGenerator random;
  private final Schedule digests;
  private final MessageStore store;
  private final Deque<Integer> salts = new ArrayDeque<>();
  private final Set<Frame> outgoing = new LinkedHashSet<>();

  public SmartRelay(Link link, Timing timing, long nowMs, RandomGenerator random) {
    this.link = link;
    this.random = random;
    digests = Schedule.periodic(timing.digestInterval(), nowMs, random);
    store = new MessageStore(timing.keep());
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    store.expire(nowMs);
    List<Frame> parsed =
        frames.stream().flatMap(bytes -> Frame.parse(bytes, link).stream()).toList();
    List<Bytes> fresh = new ArrayList<>();
    // Messages first, so that nothing is requested in the step in which it arrives.
    for (Frame frame : parsed) {
      if (frame.kind() == Frame.Kind.MESSAGE && store.add(nowMs, frame.body())) {
        fresh.add(frame.body());
      }
    }
    for (Frame frame : parsed) {
      if (frame.kind() == Frame.Kind.DIGEST) {
        Listing.parse(frame.body()).ifPresent(this::requestMissing);
      } else if (frame.kind() == Frame.Kind.REQUEST) {
        Listing.parse(frame.body())
            .filter(request -> salts.contains(request.salt()))
            .ifPresent(this::answer);
      }
    }
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    store.add(nowMs, ciphertext);
    outgoing.add(new Frame(Frame.Kind.MESSAGE, ciphertext));
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    if (digests.due(nowMs)) {
      shareDigest();
    }
    List<Bytes> frames = outgoing.stream().map(Frame::encode).toList();
    outgoing.clear();
    return frames;
  }

  @Override
  public int held() {
    return store.held();
  }

  private void shareDigest() {
    int salt = random.nextInt();
    salts.add(salt);
    if (salts.size() > OPEN_DIGESTS) {
      salts.remove();
    }
    List<MessageId> ids = store.heldIds();
    int capacity = Listing.capacity(link);
    for (int from = 0; from < ids.size(); from += capacity) {
      List<MessageId> page = ids.subList(from, Math.min(ids.size(), from + capacity));
      outgoing.add(new Frame(Frame.Kind.DIGEST, Listing.of(salt, page).encode()));
    }
  }

  private void requestMissing(Listing digest) {
    Set<Integer> missing = new LinkedHashSet<>(digest.tags());
    store.knownIds(digest.first(), digest.last()).stream()
        .map(Listing.tagger(digest.salt()))
        .forEach(missing::remove);
    if (!missing.isEmpty()) {
      Listing request =
          new Listing(digest.salt(), digest.first(), digest.last(), List.copyOf(missing));
      outgoing.add(new Frame(Frame.Kind.REQUEST, request.encode()));
    }
  }

  private void answer(Listing request) {
    Function<MessageId, Integer> tagger = Listing.tagger(request.salt());
    for (MessageId id : store.knownIds(request.first(), request.last())) {
      if (request.tags().contains(tagger.apply(id))) {
        store
            .ciphertext(id)
            .ifPresent(ciphertext -> outgoing.add(new Frame(Frame.Kind.MESSAGE, ciphertext)));
      }
    }
  }
}
