package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;

/** A hostile neighbour that sends one frame in every step, by one of its tricks. */
final class Heckler implements Relay {
  enum Trick {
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
    REQUESTS,
    COPIES,
    DAMAGE
  }

  private static final int PAGE = Paging.DIGEST.perPage(Mesh.LINK);

  private final List<Trick> tricks;
  private final Random random;
  private final List<Bytes> frames = new ArrayList<>(List.of(Bytes.of((byte) 0)));
  private final List<Stored> messages = new ArrayList<>();

  Heckler(List<Trick> tricks, long seed) {
    this.tricks = tricks;
    random = new Random(seed);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> heard) {
    frames.addAll(heard);
    heard.stream()
        .filter(frame -> frame.get(0) == 0x11)
        .forEach(frame -> originate(nowMs, frame.slice(1)));
    return List.of();
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    messages.add(new Stored(ciphertext, nowMs));
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    int salt = random.nextInt();
    Bytes recorded = frames.get(frames.size() - 1 - random.nextInt(Math.min(50, frames.size())));
    return List.of(
        switch (tricks.get(random.nextInt(tricks.size()))) {
          case OPENINGS -> listing(Listing.Role.OPENING, salt, List.of());
          case ECHOES -> listing(Listing.Role.OFFER, salt, newest(Listing.namer(~salt)));
          case CLAIMS -> listing(Listing.Role.OFFER, salt, newest(Listing.namer(salt)));
          case OPENING_CLAIMS -> listing(Listing.Role.OPENING, salt, newest(Listing.namer(salt)));
          case JUNK_OFFERS -> listing(Listing.Role.OFFER, salt, junk());
          case JUNK_OPENINGS -> listing(Listing.Role.OPENING, salt, junk());
          case JUNK_PAGES -> listing(Listing.Role.CONTINUED, salt, junk());
          case REQUESTS ->
              new Frame(Frame.Kind.REQUEST, Entry.encode(newest(Listing.namer(salt)))).encode();
          case COPIES -> recorded;
          case DAMAGE -> recorded.flipBit(random.nextInt(8 * recorded.length()));
        });
  }

  @Override
  public int held() {
    return messages.size();
  }

  static Bytes listing(Listing.Role role, int salt, List<Entry> entries) {
    return new Frame(Frame.Kind.DIGEST, new Listing(role, salt, entries).encode()).encode();
  }

  private List<Entry> newest(Function<Stored, Entry> namer) {
    List<Stored> reversed = new ArrayList<>(messages);
    Collections.reverse(reversed);
    return reversed.stream().limit(PAGE).map(namer).toList();
  }

  private List<Entry> junk() {
    return random.ints(PAGE).mapToObj(prefix -> new Entry(prefix, 'x')).toList();
  }
}
