package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.relay.Entry;
import org.meshaudit.protocol.internal.relay.Listing;
import org.meshaudit.protocol.internal.relay.MessageFrame;
import org.meshaudit.protocol.internal.relay.Paging;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.RelayFrame;
import org.meshaudit.protocol.internal.relay.Request;
import org.meshaudit.protocol.internal.relay.SendBudget;

/** A hostile neighbour of hardened relays. It sends all that a phone can, each frame by a trick. */
public final class Heckler implements Relay {
  /** A way to stop messages or to raise the load. */
  public enum Trick {
    /** Opens digests, to pass for a crowd. */
    OPENINGS,
    /** Lists the newest messages under wrong checks, to draw their requests. */
    ECHOES,
    /** Lists them truly and never answers, to stop others from offering them. */
    CLAIMS,
    /** The same in opening frames, which does two tricks at once. */
    OPENING_CLAIMS,
    JUNK_OFFERS,
    JUNK_OPENINGS,
    JUNK_PAGES,
    /** Requests the newest messages from nobody, to make others wait. */
    STALLING,
    /** Requests whatever was lately listed, to keep the holders answering. */
    DRAINING,
    /** Repeats recent frames, which also makes holders leave their answers to it. */
    COPIES,
    /** Repeats them with a flipped bit. A damaged message is a new one to a relay. */
    DAMAGE,
    /** Sends new messages, which no relay can tell from a crowd's. */
    FLOOD,
    /** The same, but spends every fourth frame on vouching for them. */
    VOUCHED_FLOOD,
    /** A flood that stops to repeat the newest honest message, until it should seem worn. */
    WEARING_FLOOD
  }

  private static final int RECENT_FRAMES = 50;
  private static final int RECENT_ENTRIES = 400;
  private static final int REPLAYS = 3;

  private final Link link;
  private final int perPage;
  private final List<Trick> tricks;
  private final RandomGenerator random;
  private final SendBudget budget = new SendBudget(SendBudget.ADVERTISING_SET, 0);
  private final List<Bytes> frames = new ArrayList<>(List.of(Bytes.of((byte) 0)));
  private final List<Bytes> ids = new ArrayList<>();
  private final List<Bytes> unvouched = new ArrayList<>();
  private final Set<Bytes> seen = new HashSet<>();
  private final List<Bytes> replays = new ArrayList<>();
  private final List<Entry> listed = new ArrayList<>();

  Heckler(Link link, List<Trick> tricks, RandomGenerator random) {
    this.link = link;
    this.tricks = tricks;
    this.random = random;
    perPage = Paging.DIGEST.perPage(link);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> heard) {
    for (Bytes bytes : heard) {
      remember(frames, bytes, RECENT_FRAMES);
      RelayFrame frame = RelayFrame.parse(bytes, link).orElse(null);
      if (frame instanceof MessageFrame message) {
        learn(message);
      } else if (frame instanceof Listing listing) {
        learn(listing);
      } else if (frame instanceof Request request) {
        request.offer().ifPresent(this::learn);
      }
    }
    return List.of();
  }

  /** Tells it of a message, and sends nothing. */
  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    learn(MessageFrame.of(ciphertext));
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<Bytes> sent = new ArrayList<>();
    for (budget.beginStep(nowMs); budget.hasRoom(); budget.spend()) {
      sent.add(frame(any(tricks), random.nextInt()));
    }
    return sent;
  }

  @Override
  public int held() {
    return 0;
  }

  private Bytes frame(Trick trick, int salt) {
    return switch (trick) {
      case OPENINGS -> new Listing(Listing.Role.OPENING, salt, List.of()).encode();
      case ECHOES -> new Listing(Listing.Role.OFFER, salt, newest(~salt)).encode();
      case CLAIMS -> new Listing(Listing.Role.OFFER, salt, newest(salt)).encode();
      case OPENING_CLAIMS -> new Listing(Listing.Role.OPENING, salt, newest(salt)).encode();
      case JUNK_OFFERS -> new Listing(Listing.Role.OFFER, salt, junk()).encode();
      case JUNK_OPENINGS -> new Listing(Listing.Role.OPENING, salt, junk()).encode();
      case JUNK_PAGES -> new Listing(Listing.Role.CONTINUED, salt, junk()).encode();
      case STALLING -> new Request(newest(salt), Optional.empty()).encode();
      case DRAINING -> new Request(latelyListed(), Optional.empty()).encode();
      case COPIES -> any(frames);
      case DAMAGE -> damaged(any(frames));
      case WEARING_FLOOD -> replays.isEmpty() ? newMessage() : replays.remove(0);
      case FLOOD -> newMessage();
      case VOUCHED_FLOOD -> unvouched.size() < Listing.MOST_VOUCHES ? newMessage() : vouch(salt);
    };
  }

  private void learn(MessageFrame message) {
    if (!ids.contains(message.id())) {
      remember(ids, message.id(), perPage);
    }
    if (seen.add(message.id())) {
      replays.clear();
      replays.addAll(Collections.nCopies(REPLAYS, message.encode()));
    }
  }

  private void learn(Listing listing) {
    listing.entries().forEach(entry -> remember(listed, entry, RECENT_ENTRIES));
  }

  private List<Entry> newest(int salt) {
    return ids.stream().map(id -> Entry.of(id, salt)).toList();
  }

  private List<Entry> junk() {
    return random.ints(perPage).mapToObj(prefix -> new Entry(prefix, 'x')).toList();
  }

  private List<Entry> latelyListed() {
    return listed.isEmpty()
        ? List.of()
        : random.ints(perPage, 0, listed.size()).mapToObj(listed::get).toList();
  }

  private Bytes damaged(Bytes frame) {
    return frame.flipBit(random.nextInt(Byte.SIZE * frame.length()));
  }

  private Bytes newMessage() {
    byte[] bytes = new byte[Frame.bodyBytes(link)];
    random.nextBytes(bytes);
    MessageFrame message = MessageFrame.of(Bytes.of(bytes));
    seen.add(message.id());
    remember(unvouched, message.id(), Listing.MOST_VOUCHES);
    return message.encode();
  }

  private Bytes vouch(int randomBits) {
    int salt = Listing.saltVouching(unvouched.size(), randomBits);
    List<Entry> entries = unvouched.stream().map(id -> Entry.of(id, salt)).toList();
    unvouched.clear();
    return new Listing(Listing.Role.OFFER, salt, entries).encode();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> void remember(List<T> recent, T item, int most) {
    recent.add(item);
    if (recent.size() > most) {
      recent.remove(0);
    }
  }
}
