package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.internal.relay.Mesh.numbered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;

class BudgetTest {
  private static final int PAGE = Paging.DIGEST.perPage(Mesh.LINK);

  private final Relay relay = new SmartRelay(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(1));

  /** Has the relay offer a page of messages at time 0, and returns their entries. */
  private static List<Entry> offerPage(Relay relay) {
    relay.hear(0, IntStream.range(0, PAGE).mapToObj(i -> Mesh.frame(numbered(i))).toList());
    return ((Listing) parse(relay.transmit(0).get(0))).entries();
  }

  private static RelayFrame parse(Bytes frame) {
    return RelayFrame.parse(frame, Mesh.LINK).orElseThrow();
  }

  private static Bytes request(List<Entry> entries) {
    return new Request(entries, Optional.empty()).encode();
  }

  private List<RelayFrame> step(long nowMs, Bytes... heard) {
    relay.hear(nowMs, List.of(heard));
    return relay.transmit(nowMs).stream().map(BudgetTest::parse).toList();
  }

  private static int prefix(List<RelayFrame> frames) {
    assertThat(frames).singleElement().isInstanceOf(MessageFrame.class);
    return ((MessageFrame) frames.get(0)).prefix();
  }

  @Property(seed = "1", tries = 40)
  void atAnyPaceItFillsTheRadioAndNeverRunsAheadOfIt(
      @ForAll @IntRange(min = 10, max = 2_000) int stepMs, @ForAll long seed) {
    // Four more listings would put the request out of date.
    Relay busy = new SmartRelay(Mesh.LINK, Mesh.timing(300, 1_000), 0, Seeded.source(seed));
    Bytes request = request(offerPage(busy));
    double radioFreeMs = 0;
    int sent = 0;
    for (long nowMs = stepMs; nowMs < 60_000; nowMs += stepMs) {
      busy.hear(nowMs, List.of(request));
      for (int frame = busy.transmit(nowMs).size(); frame > 0; frame--) {
        double startMs = Math.max(radioFreeMs, (double) nowMs);
        assertThat(startMs).isLessThan(nowMs + Math.max(stepMs, 100) + 1e-6);
        radioFreeMs = startMs + 1_000 / 9.5;
        sent++;
      }
    }
    assertThat(sent).isBetween(510, 572);
  }

  @Test
  void aSleepEarnsNoBurst() {
    Bytes request = request(offerPage(relay));
    step(100, request);
    step(200, request);
    assertThat(step(60_000, request)).hasSize(1);
  }

  @Property(seed = "2", tries = 30)
  void itsOwnMessageIsTheNextFrameWhateverWaits(@ForAll long seed) {
    Relay busy = new SmartRelay(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(seed));
    Bytes request = request(offerPage(busy));
    int turn = 1 + new Random(seed).nextInt(200);
    List<Bytes> fromTurn = new ArrayList<>();
    for (int step = 1; step <= turn + 1; step++) {
      busy.hear(100L * step, List.of(request));
      if (step == turn) {
        busy.originate(100L * step, numbered(-1));
      }
      List<Bytes> frames = busy.transmit(100L * step);
      fromTurn.addAll(step >= turn ? frames : List.of());
    }
    assertThat(fromTurn).first().isEqualTo(Mesh.frame(numbered(-1)));
  }

  @Test
  void theMostRequestedGoesFirstAndAnOverheardAnswerIsDropped() {
    List<Entry> entries = offerPage(relay);
    Entry first = entries.get(0);
    Bytes copy =
        IntStream.range(0, PAGE)
            .mapToObj(i -> MessageFrame.of(numbered(i)))
            .filter(message -> message.prefix() == first.prefix())
            .findFirst()
            .orElseThrow()
            .encode();
    Entry other = new Entry(7, 'x');
    Bytes three = request(List.of(other, first, entries.get(1), entries.get(2)));
    assertThat(prefix(step(200, three, request(List.of(other, entries.get(2))))))
        .isEqualTo(entries.get(2).prefix());
    assertThat(prefix(step(400, copy))).isEqualTo(entries.get(1).prefix());
    assertThat(step(600)).noneMatch(MessageFrame.class::isInstance);
  }

  @Test
  void whileAnswersWaitAnOfferSharesAFrameWithARequest() {
    Bytes request = request(offerPage(relay));
    Entry wanted = new Entry(7, 'x');
    relay.hear(0, List.of(new Listing(Listing.Role.OFFER, 1, List.of(wanted)).encode()));
    List<RelayFrame> sent = new ArrayList<>();
    for (int step = 1; step < 50; step++) {
      sent.addAll(step(100L * step, request, Mesh.frame(numbered(1_000 + step))));
    }
    assertThat(sent)
        .anyMatch(
            frame ->
                frame instanceof Request both
                    && both.entries().equals(List.of(wanted))
                    && !both.offer().orElseThrow().entries().isEmpty());
  }

  @Test
  void ofABacklogTheNewestIsOfferedFirst() {
    relay.hear(0, IntStream.range(0, 3 * PAGE).mapToObj(i -> Mesh.frame(numbered(i))).toList());
    assertThat(((Listing) step(0).get(0)).entries())
        .extracting(Entry::prefix)
        .contains(MessageFrame.of(numbered(3 * PAGE - 1)).prefix())
        .doesNotContain(MessageFrame.of(numbered(0)).prefix());
  }

  @Test
  void inBusyAirAWakingRequestsOneFrameOfTheNewest() {
    for (int page = 0; page < 3; page++) {
      int first = 1 + page * PAGE;
      List<Entry> entries =
          IntStream.range(first, first + PAGE).mapToObj(i -> new Entry(2 * i, 'x')).toList();
      relay.hear(0, List.of(new Listing(Listing.Role.OFFER, page, entries).encode()));
    }
    // With a thousand neighbours it hears 200 frames a second, and then sleeps for long.
    relay.hear(
        5_000,
        Collections.nCopies(1_000, new Listing(Listing.Role.OPENING, 0, List.of()).encode()));
    assertThat(LongStream.range(50, 60).mapToObj(tick -> step(100 * tick)).flatMap(List::stream))
        .filteredOn(Request.class::isInstance)
        .singleElement()
        .matches(
            frame ->
                ((Request) frame).entries().stream().allMatch(entry -> entry.prefix() >= 4 * PAGE));
  }

  @Test
  void aLatecomerGetsAThousandMessagesAtNearlyTheRadiosRate() {
    Mesh mesh = new Mesh(SmartRelay::new, 2, Timing.DEFAULT, 1);
    List<Bytes> held = IntStream.range(0, 1_000).mapToObj(Mesh::numbered).toList();
    mesh.relays.get(0).hear(0, held.stream().map(Mesh::frame).toList());
    mesh.run(100, (a, b) -> false);
    mesh.run(1_500, Mesh::line);
    assertThat(mesh.received.get(1)).containsExactlyInAnyOrderElementsOf(held);
  }

  @Test
  void inACrowdAnOfferThatNobodyEchoedIsMadeAgain() {
    Bytes opening = new Listing(Listing.Role.OPENING, 0, List.of()).encode();
    relay.hear(0, List.of(Mesh.frame(numbered(1))));
    List<RelayFrame> sent = new ArrayList<>();
    for (int step = 1; step < 1_200; step++) {
      sent.addAll(step(100L * step, opening, opening, opening));
    }
    assertThat(sent)
        .filteredOn(frame -> frame instanceof Listing offer && offer.role() == Listing.Role.OFFER)
        .hasSizeBetween(2, 4);
  }
}
