package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.START;
import static org.meshaudit.protocol.Mesh.key;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.internal.mailbox.ReplayWindow;

class ClockTest {
  private static final Bytes TEXT = Bytes.utf8("six o'clock");
  private static final Duration YEAR = Duration.ofDays(365);

  enum Reset {
    NONE,
    RESTART,
    DISTANCE,
    RESCAN
  }

  private final Phones phones = new Phones(Mesh.SETTINGS, 1);
  private final Device alice = phones.create("Alice", START);
  private Device bob = phones.create("Bob", START);
  private Instant now = START;

  @ParameterizedTest
  @CsvSource({
    "NONE,NONE,true", "NONE,RESTART,false", "NONE,DISTANCE,false", "NONE,RESCAN,false",
    "RESTART,NONE,false", "DISTANCE,NONE,false", "RESCAN,NONE,false", "DISTANCE,RESTART,true"
  })
  void aSpellAheadSilencesNobodyAndRepeatsNothing(Reset whileAhead, Reset after, boolean many)
      throws UnreadableException {
    Mesh.meet(alice, bob);
    deliver(alice);
    now = now.plus(YEAR);
    List<Bytes> recording = new ArrayList<>();
    for (int i = 0; i < (many ? ReplayWindow.SIZE + 20 : 1); i++) {
      recording.addAll(deliver(alice));
    }
    Instant ahead = now;
    reset(whileAhead);
    now = now.minus(YEAR);
    alice.step(now, List.of());
    bob.step(now, List.of());
    reset(after);

    deliver(alice);
    assertThat(bob.step(ahead, recording).events()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"NONE,RESTART", "NONE,RESCAN", "RESTART,NONE", "DISTANCE,RESTART"})
  void yearsOfGatheringsLeaveRoomForAShortSpellAhead(Reset whileAhead, Reset after)
      throws UnreadableException {
    Device carol = phones.create("Carol", START);
    Mesh.meet(bob, alice, carol);
    for (int gathering = 0; gathering < 40; gathering++) {
      now = now.plus(Duration.ofDays(30));
      deliver(gathering % 2 == 0 ? alice : carol);
    }
    deliver(alice);
    now = now.plus(Duration.ofDays(1));
    deliver(alice);
    deliver(carol);
    reset(whileAhead);
    now = now.minus(Duration.ofDays(1));
    List.of(alice, bob, carol).forEach(device -> device.step(now, List.of()));
    reset(after);

    deliver(alice);
    deliver(carol);
  }

  @Property(seed = "1", tries = 15)
  void settingTheClockBackChangesNoDigestAndNoTurn(
      @ForAll @LongRange(min = 101, max = 40_000_000_000L) long backMs,
      @ForAll @IntRange(min = 2, max = 30) int when) {
    assertThat(shapes(-backMs, when, false)).isEqualTo(shapes(0, when, false));
  }

  @Property(seed = "2", tries = 15)
  void withUptimeNoChangeOfTheClockDoes(
      @ForAll @LongRange(min = -40_000_000_000L, max = 40_000_000_000L) long shiftMs,
      @ForAll @IntRange(max = 30) int when) {
    assertThat(shapes(shiftMs, when, true)).isEqualTo(shapes(0, when, true));
  }

  /** Returns the lengths of the frames of each step. */
  private static List<List<Integer>> shapes(long shiftMs, int when, boolean uptime) {
    Device device = new Phones(Mesh.SETTINGS, 1).create("Carol", START);
    List<List<Integer>> shapes = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      Duration passed = Duration.ofMillis(100L * step);
      Instant wall = START.plus(passed).plusMillis(step >= when ? shiftMs : 0);
      List<Bytes> frames =
          uptime
              ? device.transmit(wall, passed, List.of())
              : device.step(wall, List.of()).broadcast();
      shapes.add(frames.stream().map(Bytes::length).toList());
    }
    assertThat(shapes).filteredOn(lengths -> lengths.contains(241)).hasSizeGreaterThan(4);
    return shapes;
  }

  private List<Bytes> deliver(Device from) {
    from.send(key(bob), TEXT);
    now = now.plus(Mesh.TURN);
    List<Bytes> frames = Phones.turn(from, now);
    assertThat(bob.step(now, frames).events()).hasSize(1);
    return frames;
  }

  private void reset(Reset how) throws UnreadableException {
    switch (how) {
      case NONE -> {}
      case RESTART -> bob = phones.restart(bob, false, now);
      case DISTANCE -> bob.distance(now);
      case RESCAN -> {
        bob.remove(key(alice));
        bob.add(alice.card());
      }
    }
  }
}
