package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.crowd.internal.Heckler.Trick;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SmartRelay;

class HecklerTest {
  private static final int TWO_MINUTES = 1_200;
  private static final int HECKLER = 3;

  /** Three relays in a line, and a heckler who is in range of those in a set of bits. */
  private static final class Line {
    final List<Relay> relays = new ArrayList<>();
    final Set<Bytes> atEnd = new HashSet<>();
    private final int heckled;
    private List<List<Bytes>> air = Collections.nCopies(4, List.of());
    private long nowMs;
    private int sent;

    Line(List<Trick> tricks, int heckled, long seed) {
      this.heckled = heckled;
      SplittableRandom random = new SplittableRandom(seed);
      for (int device = 0; device < HECKLER; device++) {
        relays.add(new SmartRelay(Link.BLE, Timing.DEFAULT, 0, random.split()::nextLong));
      }
      relays.add(new Heckler(Link.BLE, tricks, random));
    }

    /** Wherever it stands, the heckler learns of a message before anyone else. */
    Bytes send() {
      Bytes message = Bytes.of(ByteBuffer.allocate(240).putInt(sent++).array());
      relays.get(0).originate(nowMs, message);
      relays.get(HECKLER).originate(nowMs, message);
      return message;
    }

    void run(int steps) {
      for (int step = 0; step < steps; step++) {
        nowMs += 100;
        List<List<Bytes>> next = new ArrayList<>();
        for (int device = 0; device <= HECKLER; device++) {
          List<Bytes> heard = new ArrayList<>();
          for (int other = 0; other <= HECKLER; other++) {
            heard.addAll(linked(device, other) ? air.get(other) : List.of());
          }
          List<Bytes> fresh = relays.get(device).hear(nowMs, heard);
          atEnd.addAll(device == 2 ? fresh : List.of());
          next.add(relays.get(device).transmit(nowMs));
        }
        air = next;
      }
    }

    private boolean linked(int one, int other) {
      return Math.max(one, other) == HECKLER
          ? (heckled >> Math.min(one, other) & 1) == 1
          : Math.abs(one - other) == 1;
    }
  }

  /** Sends a message every 10 s, and allows each two minutes. */
  private static void assertDelivers(List<Trick> tricks, int heckled, long seed) {
    Line line = new Line(tricks, heckled, seed);
    line.run(200);
    List<Bytes> sent = new ArrayList<>();
    for (int round = 0; round < 24; round++) {
      sent.add(line.send());
      line.run(100);
      int overdue = Math.max(0, round + 2 - TWO_MINUTES / 100);
      assertThat(line.atEnd.containsAll(sent.subList(0, overdue)))
          .as("%s beside %s, message %d", tricks, Integer.toBinaryString(heckled), overdue)
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void noSingleTrickStopsDeliveryAlongALine(Trick trick) {
    for (int heckled : new int[] {0b111, 0b110, 0b011, 0b100, 0b010, 0b001}) {
      assertDelivers(List.of(trick), heckled, 1);
    }
  }

  @Property(seed = "1", tries = 60)
  void noMixOfTricksDoes(
      @ForAll @Size(min = 2, max = 4) Set<Trick> tricks,
      @ForAll @IntRange(min = 0b001, max = 0b111) int heckled,
      @ForAll long seed) {
    assertDelivers(tricks.stream().sorted().toList(), heckled, seed);
  }

  @Test
  void junkDrainingOrAllTricksAtMostDoubleTheFramesOfACrowdAndStopNothing() {
    CrowdScenario calm =
        BluetoothCrowdTest.crowd(RelaySettings.Broadcast.HARDENED, 100, 3, 30).withMinutes(3);
    double usual = CrowdModel.run(calm).air().orElseThrow().sent();
    for (List<Trick> tricks :
        List.of(List.of(Trick.JUNK_OFFERS), List.of(Trick.DRAINING), List.of(Trick.values()))) {
      RunMeasurements run = CrowdModel.run(calm.withHostile(tricks));
      assertThat(run.air().orElseThrow().sent()).as("%s", tricks).isBetween(1.1 * usual, 2 * usual);
      assertThat(run.delivery().orElseThrow().inTime()).isGreaterThan(0.99);
    }
  }

  @Test
  void aLineRecoversOnceAFloodHasEnded() {
    Line line = new Line(List.of(Trick.OPENINGS), 0, 1);
    for (int step = 0; step < TWO_MINUTES; step++) {
      SplittableRandom junk = new SplittableRandom(step);
      for (int frame = 0; frame < 3; frame++) {
        byte[] bytes = ByteBuffer.allocate(241).put((byte) 0x11).putLong(junk.nextLong()).array();
        line.relays.get(0).hear(100L * step, List.of(Bytes.of(bytes)));
      }
      line.run(1);
    }
    assertThat(line.atEnd.size()).as("overloaded, and still passing on").isBetween(600, 1_200);
    line.run(TWO_MINUTES);
    for (int round = 0; round < 10; round++) {
      Bytes message = line.send();
      line.run(300);
      assertThat(line.atEnd.contains(message)).as("message %d", round).isTrue();
    }
  }
}
