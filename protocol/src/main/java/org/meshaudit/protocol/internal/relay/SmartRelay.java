package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * The paper's smart broadcasting: list what is held, request what is missing, answer requests. New
 * messages are offered without waiting for the next digest, and in a crowd each device holds back
 * what its neighbours have just said. A frame is chosen only when the radio has time for it. {@code
 * docs/relay.md} is the specification.
 */
public final class SmartRelay implements Relay {
  /** While answers wait, one frame in ten may still offer and request. */
  private static final int ANSWERS_IN_A_ROW = 9;

  /** The same while vouches wait, outside a crowd. It is one more than a flooder can afford. */
  private static final int ANSWERS_BETWEEN_VOUCHES = Listing.MOST_VOUCHES + 1;

  private final Link link;
  private final RandomSource random;
  private final SendBudget budget;
  private final AirLoad load;
  private final Cadence cadence;
  private final MessageStore store;
  private final Vouches vouches = new Vouches();
  private final Announcements announcements;
  private final Requests requests;
  private final Answers answers;
  private final Deque<MessageFrame> own = new ArrayDeque<>();
  private int answersInARow;
  private boolean offerIsNext;

  /** Makes a relay that keeps to what a phone can send on the link. */
  public SmartRelay(Link link, Timing timing, long nowMs, RandomSource random) {
    this(link, timing, nowMs, random, SendBudget.byDefault(link, timing));
  }

  public SmartRelay(
      Link link, Timing timing, long nowMs, RandomSource random, double framesPerSecond) {
    this.link = link;
    this.random = random;
    budget = new SendBudget(framesPerSecond, nowMs);
    load = new AirLoad(framesPerSecond, nowMs);
    cadence = new Cadence(timing.digestInterval(), nowMs, random);
    store = new MessageStore(timing.keep(), random.nextLong());
    announcements = new Announcements(store, load, vouches, random);
    requests = new Requests(store, cadence, load, vouches, nowMs, random);
    answers = new Answers(load, framesPerSecond, nowMs);
  }

  /** Throws {@link IllegalArgumentException} unless the rate is above 0. */
  public static Factory limitedTo(double framesPerSecond) {
    SendBudget.checked(framesPerSecond);
    return (link, timing, nowMs, random) ->
        new SmartRelay(link, timing, nowMs, random, framesPerSecond);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    List<RelayFrame> parsed = new ArrayList<>();
    frames.forEach(bytes -> RelayFrame.parse(bytes, link).ifPresent(parsed::add));
    return hearParsed(nowMs, parsed);
  }

  /** Does what {@link #hear} does, for frames that were read already. */
  public List<Bytes> hearParsed(long nowMs, List<RelayFrame> frames) {
    store.expire(nowMs);
    load.heard(nowMs, frames.size());
    List<Bytes> fresh = new ArrayList<>();
    // Messages come first, so that nothing is requested in the step in which it arrives.
    for (RelayFrame frame : frames) {
      if (frame instanceof MessageFrame message && keep(nowMs, message)) {
        fresh.add(message.ciphertext());
      }
    }
    for (RelayFrame frame : frames) {
      if (frame instanceof Listing listing) {
        compare(nowMs, listing);
      } else if (frame instanceof Request request) {
        request.offer().ifPresent(offer -> compare(nowMs, offer));
        consider(nowMs, request.entries());
      }
    }
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    MessageFrame message = MessageFrame.of(ciphertext);
    keep(nowMs, message);
    if (budget.isLimited()) {
      vouches.addOwn(Objects.requireNonNull(store.find(message)));
    }
    own.add(message);
    if (own.size() > MessageStore.MAX_HELD) {
      own.remove();
    }
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    if (cadence.digestDue(nowMs)) {
      announcements.beginDigest(Pacing.listed(neighbours(), held(), perListing(), random));
    }
    if (cadence.wakes(nowMs)) {
      announcements.wake();
      requests.wake();
    }
    List<Bytes> frames = new ArrayList<>();
    for (budget.beginStep(nowMs); budget.hasRoom(); budget.spend()) {
      Optional<? extends RelayFrame> frame = next(nowMs);
      if (!frame.isPresent()) {
        break;
      }
      frames.add(frame.get().encode());
    }
    return frames;
  }

  @Override
  public int held() {
    return store.size();
  }

  /** Leaves the messages that have arrived so far to the periodic digest. */
  public void withholdOffers() {
    announcements.withholdOffers();
  }

  /** Forgets what it was going to vouch for. */
  public void withholdVouches() {
    vouches.clear();
  }

  int neighbours() {
    return cadence.neighbours();
  }

  private boolean keep(long nowMs, MessageFrame frame) {
    Stored known = store.find(frame);
    if (known != null) {
      answers.overheard(nowMs, known);
      return false;
    }
    Stored message = store.add(nowMs, frame);
    requests.arrived(nowMs, message);
    announcements.arrived(message);
    return true;
  }

  private void compare(long nowMs, Listing listing) {
    if (listing.role() == Listing.Role.OPENING) {
      cadence.heardDigests(1);
    }
    BitSet missing = new BitSet();
    for (int index = 0; index < listing.entries().size(); index++) {
      Stored known = store.named(listing, index);
      if (known == null) {
        missing.set(index);
      } else {
        known.heardListed(listing.salt());
        if (listing.vouchesFor(index)) {
          vouches.add(known);
        }
      }
    }
    if (!missing.isEmpty()) {
      requests.listed(nowMs, listing, missing);
    }
  }

  private void consider(long nowMs, List<Entry> requested) {
    for (int index = 0; index < requested.size(); index++) {
      requests.overheard(nowMs, requested.get(index));
      Stored message = store.listedAs(requested.get(index));
      if (message != null) {
        answers.requested(nowMs, message, index == 0);
      }
    }
  }

  /** Chooses the frame that matters most. */
  private Optional<? extends RelayFrame> next(long nowMs) {
    if (!own.isEmpty()) {
      return Optional.of(own.remove());
    }
    if (announcements.isOpening()) {
      return announcements.digestPage(perListing());
    }
    int most = !load.isCrowded() && vouches.isBehind() ? ANSWERS_BETWEEN_VOUCHES : ANSWERS_IN_A_ROW;
    Optional<? extends RelayFrame> frame = answersInARow < most ? answer(nowMs) : Optional.empty();
    frame = frame.isPresent() ? frame : offerOrRequest(nowMs);
    frame = frame.isPresent() ? frame : answer(nowMs);
    return frame.isPresent() ? frame : announcements.digestPage(perListing());
  }

  private Optional<MessageFrame> answer(long nowMs) {
    Optional<MessageFrame> answer = answers.take(nowMs, budget.stepEndMs());
    answersInARow = Math.min(ANSWERS_IN_A_ROW, answersInARow + (answer.isPresent() ? 1 : 0));
    return answer;
  }

  /** They share a frame only when frames are scarce, since older relays miss such an offer. */
  private Optional<? extends RelayFrame> offerOrRequest(long nowMs) {
    int offers = announcements.offersDue();
    boolean scarce = load.isBusy() || !budget.hasRoomAfter(answers.size());
    Optional<Request> request;
    if (offers > 0 && scarce) {
      request = requestWithOffer(nowMs, offers);
    } else {
      request = offers > 0 && offerIsNext ? Optional.empty() : request(nowMs);
    }
    offerIsNext = request.isPresent();
    Optional<? extends RelayFrame> frame =
        request.isPresent() ? request : announcements.offer(perListing());
    answersInARow = frame.isPresent() ? 0 : answersInARow;
    return frame;
  }

  private Optional<Request> request(long nowMs) {
    List<Entry> asked = requests.take(nowMs, Paging.REQUEST.perPage(link));
    return asked.isEmpty() ? Optional.empty() : Optional.of(new Request(asked, Optional.empty()));
  }

  private Optional<Request> requestWithOffer(long nowMs, int offers) {
    int room = Paging.REQUEST.perPage(link) - Request.OFFER_OVERHEAD;
    // In busy air a waking has one request frame, and an offer can follow in another.
    int reserved = load.isBusy() ? 0 : Math.min(room / 2, offers + Listing.MOST_VOUCHES);
    List<Entry> asked = requests.take(nowMs, room - reserved);
    return asked.isEmpty()
        ? Optional.empty()
        : Optional.of(new Request(asked, announcements.offer(room - asked.size())));
  }

  private int perListing() {
    return Paging.DIGEST.perPage(link);
  }
}
