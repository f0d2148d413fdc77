package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshaudit.flaws.internal.device.FirstRelay;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.relay.Entry;
import org.meshaudit.protocol.internal.relay.Listing;
import org.meshaudit.protocol.internal.relay.MessageFrame;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.RelayFrame;
import org.meshaudit.protocol.internal.relay.Request;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/** Devices of the first release and of this one share the air. */
class FirstRelayTest {
  private static final int DEVICES = 6;

  private static Bytes numbered(int number) {
    return Bytes.of(ByteBuffer.allocate(240).putInt(number).array());
  }

  /** Five messages a second keep answers waiting, so that offers ride in requests. */
  @Property(seed = "1", tries = 12)
  void everyMessageCrossesALineOfOldAndNewRelays(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Relay> line = new ArrayList<>();
    for (int device = 0; device < DEVICES; device++) {
      Relay.Factory factory =
          Math.floorMod(device + seed, 3) == 0 ? FirstRelay::new : SmartRelay::new;
      line.add(factory.create(Link.BLE, Timing.DEFAULT, 0, random.split()::nextLong));
    }
    List<List<Bytes>> air = Collections.nCopies(DEVICES, List.of());
    int messages = 0;
    long shared = 0;
    for (int step = 1; step <= 1_500; step++) {
      List<List<Bytes>> next = new ArrayList<>();
      for (int device = 0; device < DEVICES; device++) {
        List<Bytes> heard = new ArrayList<>(device > 0 ? air.get(device - 1) : List.of());
        heard.addAll(device < DEVICES - 1 ? air.get(device + 1) : List.of());
        line.get(device).hear(100L * step, heard);
        if (step < 600 && random.nextInt(12) == 0) {
          line.get(device).originate(100L * step, numbered(messages++));
        }
        next.add(line.get(device).transmit(100L * step));
      }
      air = next;
      shared += air.stream().flatMap(List::stream).filter(FirstRelayTest::carriesAnOffer).count();
    }
    assertThat(line).extracting(Relay::held).containsOnly(messages);
    assertThat(shared).isPositive();
  }

  @Test
  void anOldRelayServesARequestThatCarriesAnOfferAndAsksForNothingInIt() {
    Relay old = new FirstRelay(Link.BLE, Timing.DEFAULT, 0, new SplittableRandom(1)::nextLong);
    Bytes message = MessageFrame.of(numbered(1)).encode();
    old.hear(0, List.of(message));
    Listing offered = (Listing) RelayFrame.parse(old.transmit(0).get(0), Link.BLE).orElseThrow();
    Listing ours = new Listing(Listing.Role.OFFER, 5, List.of(new Entry(9, 'x')));
    old.hear(100, List.of(new Request(offered.entries(), Optional.of(ours)).encode()));
    assertThat(
            IntStream.range(1, 100)
                .mapToObj(step -> old.transmit(100L * step))
                .flatMap(List::stream))
        .containsOnlyOnce(message)
        .noneMatch(frame -> RelayFrame.parse(frame, Link.BLE).orElseThrow() instanceof Request);
  }

  /** The hash is of what {@code SmartRelay} of commit f9e48ea sent in this lossy crowd. */
  @Test
  void itSendsByteForByteWhatTheFirstReleaseDid() {
    Timing timing =
        new Timing(Duration.ofSeconds(30), Duration.ofSeconds(10), Duration.ofSeconds(25));
    List<Relay> relays = new ArrayList<>();
    for (int device = 0; device < 36; device++) {
      SplittableRandom own = new SplittableRandom(device);
      relays.add(new FirstRelay(Link.BLE, timing, 0, RandomSource.of(own::nextLong, own::nextInt)));
    }
    Random random = new Random(1);
    List<Bytes> all = new ArrayList<>();
    List<List<Bytes>> air = Collections.nCopies(relays.size(), List.of());
    for (long nowMs = 100; nowMs < 150_000; nowMs += 100) {
      List<List<Bytes>> next = new ArrayList<>();
      for (int device = 0; device < relays.size(); device++) {
        List<Bytes> heard = new ArrayList<>();
        for (int other = 0; other < relays.size(); other++) {
          if (other != device && Math.abs(device - other) < 14) {
            air.get(other).stream().filter(frame -> random.nextInt(5) > 0).forEach(heard::add);
          }
        }
        relays.get(device).hear(nowMs, heard);
        if (random.nextInt(300) == 0) {
          byte[] ciphertext = new byte[240];
          random.nextBytes(ciphertext);
          relays.get(device).originate(nowMs, Bytes.of(ciphertext));
        }
        next.add(relays.get(device).transmit(nowMs));
      }
      air = next;
      air.forEach(all::addAll);
    }
    assertThat(Sha256.of(Bytes.concat(all.toArray(Bytes[]::new))).hex())
        .isEqualTo("5f71d38895ec16b9c0e374bcf6830e215d1a22f8a871d2e9030ba231d4676332");
  }

  private static boolean carriesAnOffer(Bytes frame) {
    return RelayFrame.parse(frame, Link.BLE).orElseThrow() instanceof Request request
        && request.offer().isPresent();
  }
}
