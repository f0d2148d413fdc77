package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.START;
import static org.meshaudit.protocol.Mesh.key;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Opening apart from transmitting, and opening again when a key comes late. */
class OpeningTest {
  private static final Bytes TEXT = Bytes.utf8("hi");
  private static final Group MEDICS = new Group("Medics", Secret.of(new byte[32]));

  private final Phones phones = new Phones(Mesh.SETTINGS, 1);
  private final Device alice = phones.create("Alice", START);
  private final Device bob = phones.create("Bob", START);
  private Instant now = START;

  @Test
  void transmittingOpensNothingAndOpeningStopsAtItsLimit() {
    Mesh.meet(alice, bob);
    alice.join(MEDICS);
    alice.invite(MEDICS, key(bob));
    alice.send(key(bob), TEXT);

    bob.transmit(now, Duration.ZERO, flush(alice));

    assertThat(bob.groups()).isEmpty();
    assertThat(bob.unopened()).isEqualTo(2);
    assertThat(bob.open(1)).singleElement().isInstanceOf(Event.Invited.class);
    assertThat(bob.open(1)).singleElement().isInstanceOf(Event.Message.class);
  }

  @Test
  void whatIsTransmittedIsTheSameWhetherOrNotAnythingIsOpened() {
    assertThat(airOfBob(true)).isNotEmpty().isEqualTo(airOfBob(false));
  }

  private static List<Bytes> airOfBob(boolean opens) {
    OpeningTest world = new OpeningTest();
    Mesh.meet(world.alice, world.bob);
    world.alice.join(MEDICS);
    world.alice.send(MEDICS, TEXT);
    world.alice.invite(MEDICS, key(world.bob));
    List<Bytes> heard = world.flush(world.alice);
    List<Bytes> air = new ArrayList<>();
    for (int step = 0; step < 30; step++) {
      air.addAll(world.bob.transmit(world.now, Duration.ofMillis(100L * step), heard));
      assertThat(world.bob.open(opens ? 100 : 0)).hasSize(opens && step == 0 ? 2 : 0);
    }
    return air;
  }

  @Test
  void aFloodLeavesABoundedBacklogAndDistancingDropsIt() {
    bob.transmit(now, Duration.ZERO, noise(5_000));
    bob.transmit(now, Duration.ZERO, List.of());
    assertThat(bob.unopened()).isEqualTo(4_096);
    bob.distance(now);
    assertThat(bob.unopened()).isZero();
  }

  @Property(seed = "1", tries = 30)
  void textsArriveOnceWhateverComesFirstOfThemAndTheirKeys(@ForAll Link link, @ForAll long seed) {
    Phones radio = new Phones(Mesh.SETTINGS.withLink(link), seed);
    Device host = radio.create("Alice", now);
    Device reader = radio.create("Bob", now);
    Device friend = radio.create("Carol", now);
    Device stranger = radio.create("Dave", now);
    Mesh.meet(host, reader, friend);
    reader.allow(key(host), Permission.INTRODUCE);
    host.join(MEDICS);
    host.invite(MEDICS, key(reader));
    host.introduce(key(reader), key(friend));
    friend.add(reader.card());
    friend.send(key(reader), TEXT);
    stranger.join(MEDICS);
    stranger.send(MEDICS, TEXT);
    List<Bytes> frames = new ArrayList<>();
    List.of(host, friend, stranger).forEach(device -> frames.addAll(flush(device)));
    Collections.shuffle(frames, new Random(seed));

    assertThat(frames.stream().flatMap(frame -> reader.step(now, List.of(frame)).events().stream()))
        .extracting(event -> event.getClass().getSimpleName())
        .containsExactlyInAnyOrder("Invited", "Introduced", "Message", "GroupMessage");
  }

  @Test
  void aStepSpreadsTheRetriesForANewGroup() {
    alice.join(MEDICS);
    alice.send(MEDICS, TEXT);
    bob.step(now, flush(alice));
    bob.step(now, noise(62));
    bob.join(MEDICS);

    assertThat(bob.step(now, List.of()).events()).isEmpty();
    assertThat(bob.step(now, List.of()).events()).hasSize(1);
  }

  @Test
  void whatWasHeardOverTenMinutesAgoIsNotKept() {
    alice.join(MEDICS);
    alice.send(MEDICS, TEXT);
    List<Bytes> frames = flush(alice);
    bob.step(now, frames);
    bob.step(now.plusSeconds(601), List.of());
    bob.join(MEDICS);

    assertThat(bob.unopened()).isZero();
  }

  private List<Bytes> flush(Device device) {
    List<Bytes> frames = new ArrayList<>();
    while (device.waiting() > 0) {
      now = now.plus(Mesh.TURN);
      frames.addAll(Phones.turn(device, now));
    }
    return frames;
  }

  private static List<Bytes> noise(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Bytes.concat(Bytes.repeat(0x11, 239), Bytes.of((byte) i, (byte) (i >> 8))))
        .toList();
  }
}
