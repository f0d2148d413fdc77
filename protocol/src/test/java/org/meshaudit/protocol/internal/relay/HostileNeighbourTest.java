package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.relay.Heckler.Trick;

class HostileNeighbourTest {
  private static final int TWO_MINUTES = 1_200;

  /** The heckler is the last device. */
  private static Mesh heckled(int honest, List<Trick> tricks, long seed) {
    Mesh mesh = new Mesh(SmartRelay::new, honest + 1, Timing.DEFAULT, seed);
    mesh.relays.set(honest, new Heckler(tricks, seed));
    return mesh;
  }

  /** Sends a message every 10 s along a line of three, and allows each two minutes. */
  private static void assertDelivers(List<Trick> tricks, int firstHeckled, long seed) {
    Mesh mesh = heckled(3, tricks, seed);
    BiPredicate<Integer, Integer> linked = (a, b) -> b == 3 ? a >= firstHeckled : b == a + 1;
    mesh.run(200, linked);
    List<Bytes> sent = new ArrayList<>();
    for (int round = 0; round < 18; round++) {
      sent.add(mesh.send(0));
      // Wherever it stands, the heckler learns of a message before anyone else.
      mesh.relays.get(3).originate(mesh.nowMs, sent.get(round));
      mesh.run(100, linked);
      int overdue = Math.max(0, round + 2 - TWO_MINUTES / 100);
      assertThat(mesh.received.get(2)).as("%s", tricks).containsAll(sent.subList(0, overdue));
    }
  }

  @ParameterizedTest
  @EnumSource
  void noSingleTrickStopsDelivery(Trick trick) {
    for (int firstHeckled = 0; firstHeckled < 3; firstHeckled++) {
      assertDelivers(List.of(trick), firstHeckled, 1);
    }
  }

  @Property(seed = "1", tries = 40)
  void noMixOfTricksStopsDelivery(
      @ForAll @Size(min = 2, max = 4) Set<Trick> tricks,
      @ForAll boolean heardByAll,
      @ForAll long seed) {
    assertDelivers(tricks.stream().sorted().toList(), heardByAll ? 0 : 2, seed);
  }

  @ParameterizedTest
  @EnumSource(names = {"JUNK_OFFERS", "JUNK_PAGES"})
  void aLatecomerCatchesUpOnAWholeStoreWhileItsRationIsSpent(Trick trick) {
    Mesh mesh = heckled(2, List.of(trick), 1);
    List<Bytes> sent = new ArrayList<>();
    for (int step = 0; step < 300; step++) {
      sent.add(mesh.send(0));
      mesh.run(1, (a, b) -> a == 1);
    }
    mesh.run(150, Mesh::line);
    assertThat(mesh.received.get(1)).containsExactlyInAnyOrderElementsOf(sent);
  }

  @Test
  void aJunkOfferEachSecondAtMostDoublesTheFramesOfACrowd() {
    assertThat(framesOfACrowd(true)).isLessThan(2 * framesOfACrowd(false));
  }

  private static int framesOfACrowd(boolean heckled) {
    int size = 100;
    Mesh mesh = heckled(size, List.of(Trick.JUNK_OFFERS), 1);
    mesh.run(100, (a, b) -> b < size);
    int frames = 0;
    for (int turn = 0; turn < TWO_MINUTES / 3; turn++) {
      mesh.send(turn % size);
      for (int step = 0; step < 3; step++) {
        mesh.run(1, (a, b) -> b < size || (heckled && mesh.nowMs % 1_000 == 0));
        frames += mesh.onAir().size() - 1;
      }
    }
    return frames;
  }

  @Test
  void aHolderThatNeverAnswersDrawsOneRequestForEachDigest() {
    Mesh mesh = new Mesh(SmartRelay::new, 1, Timing.DEFAULT, 1);
    int digests = 12;
    long requests = 0;
    for (int salt = 0; salt < digests; salt++) {
      Bytes digest = Heckler.listing(Listing.Role.OPENING, salt, List.of(new Entry(1, 'x')));
      mesh.relays.get(0).hear(mesh.nowMs, List.of(digest));
      for (int step = 0; step < 100; step++) {
        mesh.run(1, Mesh::line);
        requests += mesh.onAir().stream().filter(frame -> frame.get(0) == 0x13).count();
      }
    }
    assertThat(requests).isEqualTo(digests);
  }

  @Test
  void anEntryRepeatedInAFrameOrItsCopyDoesNotStopAnOffer() {
    Relay relay = new SmartRelay(Mesh.LINK, Mesh.timing(1_000_000, 50), 0, Seeded.source(1));
    Bytes message = Bytes.repeat(7, 240);
    Entry entry = Listing.namer(5).apply(new Stored(message, 0));
    Bytes twice = Heckler.listing(Listing.Role.OFFER, 5, List.of(entry, entry));
    relay.hear(0, List.of(Mesh.frame(message), twice, twice));
    assertThat(relay.transmit(0))
        .singleElement()
        .matches(offer -> offer.contains(twice.slice(6, 10)));
  }
}
