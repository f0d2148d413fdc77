package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;

/** A few relays in rounds of 100 ms: what one transmits, its neighbours hear in the next. */
final class Mesh {
  static final Link LINK = Link.BLE;

  /** The relays under test. */
  enum Kind {
    SIMPLE(SimpleRelay.FACTORY),
    SMART(Mesh::unlimited),
    CLIQUE(
        (link, timing, now, random) ->
            new CliqueRelay(unlimited(link, timing, now, random), timing, now, random)),
    POWER(
        (link, timing, now, random) ->
            new PowerControlledRelay(unlimited(link, timing, now, random), timing, now, random, 1));

    @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
    final Relay.Factory factory;

    Kind(Relay.Factory factory) {
      this.factory = factory;
    }
  }

  final List<Relay> relays = new ArrayList<>();
  final List<List<Bytes>> received = new ArrayList<>();
  List<List<Bytes>> air = new ArrayList<>();
  long nowMs;

  private final Map<Integer, Bytes> queued = new HashMap<>();
  private final Random contents;

  Mesh(Relay.Factory factory, int size, Timing timing, long seed) {
    this(factory, size, timing, seed, seed);
  }

  Mesh(Relay.Factory factory, int size, Timing timing, long seed, long contentSeed) {
    contents = new Random(contentSeed);
    SplittableRandom random = new SplittableRandom(seed);
    for (int device = 0; device < size; device++) {
      relays.add(factory.create(LINK, timing, 0, Seeded.source(random.split())));
      received.add(new ArrayList<>());
      air.add(List.of());
    }
  }

  /** Makes a smart relay for intervals that are far shorter than a phone could keep. */
  static SmartRelay unlimited(Link link, Timing timing, long nowMs, RandomSource random) {
    return new SmartRelay(link, timing, nowMs, random, SendBudget.UNLIMITED);
  }

  static Bytes numbered(int number) {
    return Bytes.of(ByteBuffer.allocate(Frame.bodyBytes(LINK)).putInt(number).array());
  }

  static Timing timing(int digestSteps, int keepSteps) {
    return new Timing(
        Duration.ofSeconds(1),
        Duration.ofMillis(100L * digestSteps),
        Duration.ofMillis(100L * keepSteps));
  }

  static Bytes noise(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }

  static Bytes frame(Bytes ciphertext) {
    return new Frame(Frame.Kind.MESSAGE, ciphertext).encode();
  }

  static boolean line(int a, int b) {
    return Math.abs(a - b) == 1;
  }

  /** Has the device originate a new ciphertext in the next step. */
  Bytes send(int device) {
    Bytes ciphertext = noise(contents, Frame.bodyBytes(LINK));
    queued.put(device, ciphertext);
    return ciphertext;
  }

  void run(int steps, BiPredicate<Integer, Integer> linked) {
    for (int step = 0; step < steps; step++) {
      nowMs += 100;
      List<List<Bytes>> next = new ArrayList<>();
      for (int device = 0; device < relays.size(); device++) {
        List<Bytes> heard = new ArrayList<>();
        for (int other = 0; other < relays.size(); other++) {
          if (other != device && linked.test(Math.min(device, other), Math.max(device, other))) {
            heard.addAll(air.get(other));
          }
        }
        Relay relay = relays.get(device);
        received.get(device).addAll(relay.hear(nowMs, heard));
        if (queued.containsKey(device)) {
          relay.originate(nowMs, queued.remove(device));
        }
        next.add(relay.transmit(nowMs));
      }
      air = next;
    }
  }

  List<Bytes> onAir() {
    return air.stream().flatMap(List::stream).toList();
  }
}
