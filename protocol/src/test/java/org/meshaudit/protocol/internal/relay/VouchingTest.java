package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.internal.relay.Mesh.numbered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;

class VouchingTest {
  private final Relay relay = new SmartRelay(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(1));
  private long nowMs;

  private List<RelayFrame> hear(int steps, List<Bytes> frames) {
    List<RelayFrame> sent = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      nowMs += 100;
      relay.hear(nowMs, step == 0 ? frames : List.of());
      relay.transmit(nowMs).forEach(frame -> sent.add(parse(frame)));
    }
    return sent;
  }

  private static RelayFrame parse(Bytes frame) {
    return RelayFrame.parse(frame, Mesh.LINK).orElseThrow();
  }

  private static MessageFrame message(int number) {
    return MessageFrame.of(numbered(number));
  }

  private static List<Bytes> messages(int count) {
    return IntStream.range(0, count).mapToObj(number -> message(number).encode()).toList();
  }

  private static Bytes offer(int vouches, int... numbers) {
    int salt = Listing.saltVouching(vouches, 0x5a17_0000);
    List<Entry> entries =
        IntStream.of(numbers).mapToObj(number -> Entry.of(message(number).id(), salt)).toList();
    return new Listing(Listing.Role.OFFER, salt, entries).encode();
  }

  private static List<Listing> listings(List<RelayFrame> frames) {
    List<Listing> listings = new ArrayList<>();
    for (RelayFrame frame : frames) {
      if (frame instanceof Listing listing) {
        listings.add(listing);
      } else if (frame instanceof Request request) {
        request.offer().ifPresent(listings::add);
      }
    }
    return listings;
  }

  private static List<Integer> vouchedPrefixes(List<RelayFrame> frames) {
    return listings(frames).stream()
        .flatMap(listing -> listing.entries().stream().limit(listing.salt() & Listing.MOST_VOUCHES))
        .map(Entry::prefix)
        .toList();
  }

  @Test
  void aRelayVouchesThreeTimesForItsOwnMessageAndNeverForOneThatMerelyArrived() {
    relay.originate(0, numbered(100));
    int own = message(100).prefix();
    assertThat(vouchedPrefixes(hear(600, messages(50)))).containsExactly(own, own, own);
  }

  @Test
  void aVouchIsPassedOnWhetherItComesBeforeTheMessageOrAfter() {
    hear(1, List.of(offer(1, 0, 1)));
    hear(1, messages(4));
    assertThat(vouchedPrefixes(hear(600, List.of(offer(1, 2, 3)))))
        .containsOnly(message(0).prefix(), message(2).prefix());
  }

  @Test
  void aVouchForAnotherMessageWithTheSamePrefixCountsForNothing() {
    int salt = Listing.saltVouching(1, 0);
    Entry wrong = Entry.of(message(0).id(), salt + 4);
    hear(1, List.of(new Listing(Listing.Role.OFFER, salt, List.of(wrong)).encode()));
    assertThat(vouchedPrefixes(hear(600, messages(1)))).isEmpty();
  }

  @Test
  void aVouchedMessageGoesBeforeFirstEntriesAndThoseThatMoreAskForThoughItWasReplayed() {
    List<Entry> entries = listings(hear(1, messages(30))).get(0).entries();
    Entry last = entries.get(29);
    int number = IntStream.range(0, 30).filter(i -> message(i).prefix() == last.prefix()).sum();
    Bytes all = new Request(entries, Optional.empty()).encode();
    Bytes others = new Request(entries.subList(0, 29), Optional.empty()).encode();
    hear(1, Collections.nCopies(2 * Answers.WORN, message(number).encode()));
    assertThat(hear(3, List.of(others, others, all, offer(1, number))))
        .filteredOn(MessageFrame.class::isInstance)
        .first()
        .isEqualTo(message(number));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inACrowdAWornOneIsSentOnlyByARelayWhoseRadioIsFullAnyway(boolean full) {
    List<Entry> entries = listings(hear(1, messages(30))).get(0).entries();
    Entry worn =
        entries.stream()
            .filter(entry -> entry.prefix() == message(0).prefix())
            .findAny()
            .orElseThrow();
    List<Bytes> replays = Collections.nCopies(8, message(0).encode());
    for (int step = 0; step < 40; step++) {
      hear(1, replays);
    }
    List<Entry> asked = new ArrayList<>(List.of(new Entry(1, 'x')));
    asked.addAll(full ? entries : List.of(worn));
    Bytes request = new Request(asked, Optional.empty()).encode();
    List<RelayFrame> sent = hear(15, List.of(offer(1, 0), request, request));
    assertThat(sent.contains(message(0))).isEqualTo(full);
  }

  @Test
  void noNumberOfVouchesForOthersDisplacesTheOwnMessage() {
    List<Bytes> frames = new ArrayList<>(messages(3 * Vouches.MAX_WAITING));
    for (int first = 0; first < 3 * Vouches.MAX_WAITING; first += 3) {
      frames.add(offer(3, first, first + 1, first + 2));
    }
    relay.originate(0, numbered(1_000));
    assertThat(vouchedPrefixes(hear(600, frames)).subList(0, 9))
        .filteredOn(prefix -> prefix == message(1_000).prefix())
        .hasSize(3);
  }

  @Test
  void aRelayWithNoBudgetVouchesForNothing() {
    Relay unlimited = Mesh.unlimited(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(1));
    unlimited.originate(0, numbered(1));
    List<RelayFrame> sent = unlimited.transmit(0).stream().map(VouchingTest::parse).toList();
    assertThat(listings(sent)).isNotEmpty();
    assertThat(vouchedPrefixes(sent)).isEmpty();
  }

  @Property(seed = "1", tries = 30)
  void whateverIsVouchedForListingsFitAndNameEachMessageOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1_500) int held) {
    Random random = new Random(seed);
    Relay tested = new SmartRelay(Mesh.LINK, Timing.DEFAULT, 0, Seeded.source(seed));
    tested.hear(0, messages(held));
    List<RelayFrame> sent = new ArrayList<>();
    for (int step = 1; step <= 300; step++) {
      int[] named = random.ints(random.nextInt(5), 0, held + step).toArray();
      tested.hear(100L * step, List.of(offer(3, named), message(held + step).encode()));
      tested.transmit(100L * step).forEach(frame -> sent.add(parse(frame)));
    }
    assertThat(vouchedPrefixes(sent)).isNotEmpty();
    assertThat(listings(sent))
        .allSatisfy(listing -> assertThat(listing.entries()).doesNotHaveDuplicates());
  }
}
