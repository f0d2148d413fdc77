package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.internal.relay.Mesh.numbered;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;

/** Single defences. The crowd module plays whole hostile neighbours, in {@code HecklerTest}. */
class HostileNeighbourTest {
  private static final Bytes MESSAGE = numbered(1);
  private static final Bytes ID = MessageFrame.of(MESSAGE).id();

  private final Relay relay = new SmartRelay(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(1));
  private final Random random = new Random(1);
  private long nowMs;

  private List<RelayFrame> run(int steps, IntFunction<List<Bytes>> heard) {
    List<RelayFrame> sent = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      nowMs += 100;
      relay.hear(nowMs, heard.apply(step));
      relay
          .transmit(nowMs)
          .forEach(frame -> sent.add(RelayFrame.parse(frame, Mesh.LINK).orElseThrow()));
    }
    return sent;
  }

  private List<RelayFrame> hear(int steps, Bytes... frames) {
    return run(steps, step -> step == 0 ? List.of(frames) : List.of());
  }

  private static List<Entry> requested(List<RelayFrame> frames) {
    return frames.stream()
        .filter(Request.class::isInstance)
        .flatMap(frame -> ((Request) frame).entries().stream())
        .toList();
  }

  private static List<Entry> listed(List<RelayFrame> frames) {
    return frames.stream()
        .filter(Listing.class::isInstance)
        .flatMap(frame -> ((Listing) frame).entries().stream())
        .toList();
  }

  private static Bytes offer(int salt) {
    return new Listing(Listing.Role.OFFER, salt, List.of(Entry.of(ID, salt))).encode();
  }

  private static Bytes request(List<Entry> entries) {
    return new Request(entries, Optional.empty()).encode();
  }

  private Bytes junk(Listing.Role role) {
    List<Entry> entries = random.ints(39).mapToObj(prefix -> new Entry(prefix, 'x')).toList();
    return new Listing(role, random.nextInt(), entries).encode();
  }

  @Test
  void anHonestHolderIsAskedThoughALiarListsBeforeItAndAfter() {
    List<RelayFrame> sent = run(400, step -> List.of(offer(step)));
    assertThat(requested(sent)).contains(Entry.of(ID, 0), Entry.of(ID, 100));
  }

  @Test
  void aHolderThatNeverAnswersIsAskedThreeTimes() {
    assertThat(requested(hear(1_200, offer(5))))
        .hasSize(Pacing.ATTEMPTS)
        .containsOnly(Entry.of(ID, 5));
  }

  @Test
  void onceTheRationIsSpentAJunkFrameDrawsAFewEntriesAndAnHonestOneIsStillFollowed() {
    run(300, step -> List.of(junk(Listing.Role.OFFER)));
    int frames = 600;
    List<Entry> asked =
        requested(run(frames, step -> List.of(step == 300 ? offer(5) : junk(Listing.Role.OFFER))));
    assertThat(asked).contains(Entry.of(ID, 5)).hasSizeLessThan(10 * frames);
  }

  @ParameterizedTest
  @EnumSource(names = {"OFFER", "CONTINUED"})
  void aLatecomerCatchesUpOnAWholeStoreWhileItsRationIsSpent(Listing.Role role) {
    Mesh mesh = new Mesh(SmartRelay::new, 2, Timing.DEFAULT, 1);
    List<Bytes> held = IntStream.range(0, 300).mapToObj(Mesh::numbered).toList();
    mesh.relays.get(0).hear(0, held.stream().map(Mesh::frame).toList());
    for (int step = 0; step < 1_500; step++) {
      boolean met = step >= 300;
      mesh.relays.get(1).hear(mesh.nowMs, List.of(junk(role)));
      mesh.run(1, (a, b) -> met);
    }
    assertThat(mesh.received.get(1)).containsExactlyInAnyOrderElementsOf(held);
  }

  @Test
  void anEntryRepeatedInAFrameOrItsCopyDoesNotStopAnOffer() {
    Entry entry = Entry.of(ID, 5);
    Bytes twice = new Listing(Listing.Role.OFFER, 5, List.of(entry, entry)).encode();
    assertThat(hear(1, Mesh.frame(MESSAGE), twice, twice))
        .singleElement()
        .matches(frame -> frame instanceof Listing offer && offer.names(0, ID));
  }

  @Test
  void replayingAMessageNearItsHolderStopsOnlyTwoAnswers() {
    Bytes request = request(listed(hear(10, Mesh.frame(MESSAGE))));
    List<Boolean> answered = new ArrayList<>();
    for (int attempt = 0; attempt < 3; attempt++) {
      relay.hear(nowMs, List.of(request));
      answered.add(hear(10, Mesh.frame(MESSAGE)).contains(MessageFrame.of(MESSAGE)));
    }
    assertThat(answered).containsExactly(false, false, true);
  }

  @Test
  void whileWornMessagesFillTheAirOnlyARequestsFirstEntryIsServed() {
    Entry entry = listed(hear(10, Mesh.frame(MESSAGE))).get(0);
    Bytes second = request(List.of(new Entry(1, 'x'), entry));
    Bytes copy = Mesh.frame(MESSAGE);
    MessageFrame answer = MessageFrame.of(MESSAGE);
    run(50, step -> List.of(copy, copy, copy, copy));
    assertThat(run(50, step -> List.of(copy, copy, copy, second))).doesNotContain(answer);
    assertThat(hear(2, copy, request(List.of(entry)))).contains(answer);
    assertThat(hear(60, second)).as("once the air is quiet").contains(answer);
  }

  @Test
  void aLiarCannotReservePlacesAheadOfAnHonestRequest() {
    Bytes[] planted =
        IntStream.range(2, 400).mapToObj(i -> Mesh.frame(numbered(i))).toArray(Bytes[]::new);
    List<Entry> places = listed(hear(12, planted));
    Entry honest =
        listed(hear(30, Mesh.frame(MESSAGE))).stream()
            .filter(entry -> entry.prefix() == MessageFrame.of(MESSAGE).prefix())
            .findFirst()
            .orElseThrow();
    List<RelayFrame> sent =
        run(
            200,
            step -> {
              Bytes lie = request(random.ints(40, 0, places.size()).mapToObj(places::get).toList());
              return step == 50 ? List.of(lie, request(List.of(honest))) : List.of(lie);
            });
    assertThat(sent).contains(MessageFrame.of(MESSAGE));
  }

  @Test
  void aMessageDoesNotRefundFalseLeadsWithItsPrefix() {
    IntFunction<List<Bytes>> tenPagesAndTheMessage =
        step -> {
          MessageFrame bait = MessageFrame.of(numbered(step / 11));
          List<Entry> lies =
              random.ints(39).mapToObj(check -> new Entry(bait.prefix(), (char) check)).toList();
          return List.of(
              step % 11 == 10
                  ? bait.encode()
                  : new Listing(Listing.Role.CONTINUED, step, lies).encode());
        };
    assertThat(requested(run(1_100, tenPagesAndTheMessage))).hasSizeLessThan(2 * Ration.LEADS);
  }

  @Test
  void airStaysCrowdedForHalfAMinuteAndOnePhoneCannotMakeItSo() {
    AirLoad load = new AirLoad(SendBudget.ADVERTISING_SET, 0);
    load.heard(2_000, 20);
    assertThat(load.isCrowded()).isFalse();
    load.heard(4_000, 100);
    load.heard(32_000, 0);
    assertThat(load.isCrowded()).isTrue();
    load.heard(34_000, 0);
    assertThat(load.isCrowded()).isFalse();
  }

  @Test
  void aListingOfTheSeparatorIsNeverQuoted() {
    Bytes listing = new Listing(Listing.Role.OPENING, 1, List.of(Request.SEPARATOR)).encode();
    assertThat(hear(100, listing)).noneMatch(Request.class::isInstance);
  }
}
