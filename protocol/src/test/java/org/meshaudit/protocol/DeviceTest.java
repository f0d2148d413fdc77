package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.protocol.Mesh.key;
import static org.meshaudit.protocol.Refusals.assertRefused;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.mailbox.Freshness;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

class DeviceTest {
  private static final Bytes TEXT = Bytes.utf8("north gate");

  private final Mesh mesh = new Mesh();
  private final Device alice = mesh.device("Alice");
  private final Device bob = mesh.device("Bob");

  @Test
  void twoDefaultDevicesTalkWithinOneTurn() {
    Device sender = Device.create("Alice", Mesh.START);
    Device receiver = Device.create("Bob", Mesh.START);
    Mesh.meet(sender, receiver);
    sender.send(key(receiver), TEXT);
    Instant later = Mesh.START.plus(Timing.DEFAULT.sendRate());

    Step step = receiver.step(later, sender.step(later, List.of()).broadcast());

    assertThat(step.events())
        .containsExactly(new Event.Message(receiver.contacts().get(0), TEXT, later));
    assertThat(sender.textBytes()).isGreaterThanOrEqualTo(100);
    assertThat(step.toString()).doesNotContain(TEXT.hex());
  }

  @Test
  void onlyAReceiverWhoKnowsTheSenderGetsAMessage() {
    Device carol = mesh.device("Carol");
    Mesh.meet(alice, carol);
    alice.add(bob.card());
    alice.send(key(bob), TEXT);
    mesh.settle();

    assertThat(mesh.take(bob)).isEmpty();
    assertThat(mesh.take(carol)).isEmpty();
  }

  @Test
  void refusalsAreTypedAndChangeNothing() {
    assertRefused(Reason.NOT_A_FRIEND, () -> alice.send(key(bob), TEXT));
    assertRefused(Reason.NOT_A_FRIEND, () -> alice.allow(key(bob), Permission.INTRODUCE));
    assertRefused(Reason.INVALID_KEY, () -> alice.add(alice.card()));
    assertRefused(
        Reason.INVALID_KEY,
        () -> alice.add(new ContactCard("Zero", new PublicKey(Bytes.repeat(0, 64)))));
    alice.add(bob.card());
    assertRefused(Reason.NAME_TAKEN, () -> alice.add(mesh.device(" bOB").card()));
    assertRefused(
        Reason.TEXT_TOO_LONG, () -> alice.send(key(bob), Bytes.repeat(1, alice.textBytes() + 1)));
    assertThat(alice.waiting()).isZero();
    for (int i = 0; i < Mailbox.OUTBOX_CAPACITY; i++) {
      alice.send(key(bob), TEXT);
    }
    assertRefused(Reason.OUTBOX_FULL, () -> alice.send(key(bob), TEXT));
    assertThat(alice.contacts()).hasSize(1);
  }

  @Test
  void removingAFriendDropsWhatWaitsForThemAndFreesTheName() {
    alice.add(bob.card());
    alice.send(key(bob), TEXT);
    alice.remove(key(bob));

    assertThat(alice.waiting()).isZero();
    assertThat(alice.add(mesh.device("Bob").card()).name()).isEqualTo("Bob");
  }

  @Test
  void aFriendWhoIsRemovedAndAddedAgainCannotBeReplayed() {
    Mesh.meet(alice, bob);
    alice.send(key(bob), TEXT);
    mesh.settle();
    assertThat(mesh.take(bob)).hasSize(1);
    bob.remove(key(alice));
    bob.add(alice.card());

    assertThat(bob.step(mesh.now().plus(Duration.ofMinutes(50)), mesh.recording()).events())
        .isEmpty();
  }

  @Test
  void aScanOutranksTheDirectoryAndKeepsPermissions() {
    alice.addFromDirectory(bob.card());
    alice.allow(key(bob), Permission.INTRODUCE);
    alice.add(new ContactCard("Robert", key(bob)));

    assertThat(alice.addFromDirectory(bob.card()))
        .isEqualTo(
            new Contact("Robert", key(bob), new Origin.InPerson(), Set.of(Permission.INTRODUCE)));
  }

  @Test
  void aClockThatIsSetBackDoesNotSilenceTheDevice() {
    Mesh.meet(alice, bob);
    alice.step(Mesh.START.plus(Duration.ofDays(1)), List.of());
    alice.step(Mesh.START, List.of());
    alice.send(key(bob), TEXT);
    mesh.settle();

    assertThat(mesh.take(bob)).hasSize(1);
  }

  @Test
  void aStampTooFarAheadIsRefused() {
    Mesh.meet(alice, bob);
    alice.send(key(bob), TEXT);
    alice.send(key(bob), TEXT);
    Instant limit = Mesh.START.plus(Freshness.SKEW);

    assertThat(bob.step(Mesh.START, alice.step(limit, List.of()).broadcast()).events()).hasSize(1);
    assertThat(
            bob.step(Mesh.START, alice.step(limit.plus(Mesh.TURN), List.of()).broadcast()).events())
        .isEmpty();
  }

  @Property(seed = "1", tries = 50)
  void noBytesFromTheAirThrowOrDeliver(
      @ForAll @Size(max = 300) byte[] noise, @ForAll @Size(240) byte[] body) {
    Device device = Device.create("Carol", Mesh.START);
    List<Bytes> heard =
        List.of(Bytes.of(noise), new Frame(Frame.Kind.MESSAGE, Bytes.of(body)).encode());

    assertThat(device.step(Mesh.START, heard).events()).isEmpty();
  }

  /** Returns the frames of 10 s in which a neighbour keeps asking for a page of messages. */
  private static int framesUnderDemand(Device device) {
    List<Bytes> heard =
        IntStream.range(0, 39)
            .mapToObj(i -> new Frame(Frame.Kind.MESSAGE, Bytes.repeat(i, 240)).encode())
            .toList();
    int sent = 0;
    for (int step = 1; step <= 100; step++) {
      List<Bytes> frames = device.step(Mesh.START.plusMillis(100L * step), heard).broadcast();
      for (Bytes frame : frames) {
        if (frame.get(0) == 0x12 && frame.length() == 240) {
          heard = List.of(new Frame(Frame.Kind.REQUEST, frame.slice(6)).encode());
        }
      }
      sent += frames.size();
    }
    return sent;
  }

  @Test
  void onBluetoothItKeepsToAPhonesRateUnlessToldAnother() {
    assertThat(framesUnderDemand(Device.create("A", Mesh.START))).isBetween(90, 96);
    Device fast = Device.create("A", Settings.DEFAULT, 50, Mesh.START);
    fast.distance(Mesh.START);
    assertThat(framesUnderDemand(fast)).isBetween(450, 501);
    assertThatThrownBy(() -> Device.create("A", Settings.DEFAULT, Double.NaN, Mesh.START))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("framesPerSecond");
  }

  @Test
  void atIntervalsThatNoPhoneCouldKeepItHasNoLimit() {
    Timing hurried =
        new Timing(Duration.ofMillis(200), Duration.ofSeconds(10), Duration.ofMinutes(1));
    assertThat(
            framesUnderDemand(Device.create("A", Settings.DEFAULT.withTiming(hurried), Mesh.START)))
        .isGreaterThan(1_000);
  }
}
