package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.internal.relay.Mesh.numbered;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.internal.Frame;

class HostileAirTest {
  private static Relay relay(Mesh.Kind kind) {
    return kind.factory.create(Mesh.LINK, Mesh.timing(2, 50), 0, Seeded.source(1));
  }

  /** Noise behind plausible headers, and the relay's own frames echoed, cut and flipped. */
  @Property(seed = "1", tries = 100)
  void noBytesThrowOrStopTheRelay(@ForAll Mesh.Kind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Relay relay = relay(kind);
    List<Bytes> own = List.of();
    long nowMs = 0;
    for (int step = 0; step < 30; step++) {
      nowMs += random.nextInt(10) == 0 ? random.nextInt(100_000) : 100;
      List<Bytes> heard = new ArrayList<>(own);
      for (Bytes frame : own) {
        heard.add(frame.slice(0, random.nextInt(frame.length())));
        heard.add(frame.flipBit(random.nextInt(8 * frame.length())));
      }
      heard = new ArrayList<>(heard.subList(0, Math.min(heard.size(), 60)));
      for (int length : new int[] {4 + 6 * random.nextInt(40), 239, random.nextInt(300)}) {
        Bytes header = Bytes.of((byte) (0x10 + random.nextInt(6)), (byte) random.nextInt(4));
        heard.add(Bytes.concat(header, Mesh.noise(random, length)));
      }
      heard.add(Bytes.EMPTY);
      relay.hear(nowMs, heard);
      own = relay.transmit(nowMs);
      assertThat(own).allMatch(frame -> frame.length() <= Mesh.LINK.frameBytes());
    }
    assertThat(relay.hear(nowMs, List.of(Mesh.frame(numbered(1))))).containsExactly(numbered(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"SIMPLE", "SMART"})
  void aFloodOfMessagesStopsAtTheBound(Mesh.Kind kind) {
    Relay relay = relay(kind);
    relay.hear(
        0,
        IntStream.range(0, MessageStore.MAX_HELD + 99)
            .mapToObj(i -> Mesh.frame(numbered(i)))
            .toList());
    assertThat(relay.held()).isEqualTo(MessageStore.MAX_HELD);
  }

  @Test
  void aFloodOfIdsStopsAtTheBoundAndTheOldestGoFirst() {
    MessageStore store = new MessageStore(Duration.ofMinutes(5), 0x9e3779b97f4a7c15L);
    IntFunction<MessageFrame> tiny =
        i -> MessageFrame.of(Bytes.of(ByteBuffer.allocate(4).putInt(i).array()));
    IntStream.rangeClosed(0, MessageStore.MAX_REMEMBERED).forEach(i -> store.add(0, tiny.apply(i)));
    assertThat(store.remembered()).isEqualTo(MessageStore.MAX_REMEMBERED);
    assertThat(store.find(tiny.apply(1))).isNotNull();
    assertThat(store.find(tiny.apply(0))).isNull();
  }

  @Property(seed = "2", tries = 6)
  void aFloodOfListingsDrawsBoundedRequestsThatDieOut(
      @ForAll Listing.Role role, @ForAll long seed) {
    Random random = new Random(seed);
    Relay relay = relay(Mesh.Kind.SMART);
    List<Bytes> flood = new ArrayList<>();
    for (int page = 0; page < 400; page++) {
      List<Entry> entries = random.ints(39).mapToObj(prefix -> new Entry(prefix, 'x')).toList();
      flood.add(new Listing(role, page, entries).encode());
    }
    relay.hear(0, flood);
    int requested = 0;
    for (long nowMs = 0; nowMs < 600_000; nowMs += 1_000) {
      for (Bytes frame : relay.transmit(nowMs)) {
        requested += frame.get(0) == 0x13 ? frame.length() / Entry.BYTES : 0;
      }
    }
    assertThat(requested).isBetween(flood.size(), Pacing.ATTEMPTS * (Ration.LEADS + flood.size()));
  }

  @Test
  void aRequestIsAnsweredOnceAndOnlyIfItQuotesOurListing() {
    Relay relay = relay(Mesh.Kind.SMART);
    relay.hear(0, List.of(Mesh.frame(numbered(1))));
    Bytes entry = relay.transmit(200).get(0).slice(Paging.DIGEST.frameBytes(0));
    Bytes request = new Frame(Frame.Kind.REQUEST, entry).encode();
    relay.hear(300, List.of(request.flipBit(8 * request.length() - 1)));
    assertThat(relay.transmit(300)).doesNotContain(Mesh.frame(numbered(1)));
    relay.hear(400, Collections.nCopies(50, request));
    assertThat(relay.transmit(400)).containsOnlyOnce(Mesh.frame(numbered(1)));
  }

  @Test
  void aMessageThatSharesItsPrefixWithAHeldOneIsStillDelivered() {
    Map<Integer, Integer> seen = new HashMap<>();
    int second = 0;
    Integer first;
    while ((first = seen.putIfAbsent(MessageFrame.of(numbered(second)).prefix(), second)) == null) {
      second++;
    }
    Mesh mesh = new Mesh(Mesh::unlimited, 2, Mesh.timing(1, 50), 1);
    mesh.relays.get(0).hear(0, List.of(Mesh.frame(numbered(first))));
    mesh.relays.get(1).hear(0, List.of(Mesh.frame(numbered(second))));
    mesh.run(4, Mesh::line);
    assertThat(mesh.received).containsExactly(List.of(numbered(second)), List.of(numbered(first)));
  }
}
