package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.key;
import static org.meshaudit.protocol.Refusals.assertRefused;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.mailbox.Groups;

class GroupTest {
  private static final Bytes TEXT = Bytes.utf8("water at the fountain");
  private static final Group MEDICS = group(1);

  private final Mesh mesh = new Mesh();
  private final Device alice = mesh.device("Alice");
  private final Device bob = mesh.device("Bob");
  private final Device carol = mesh.device("Carol");

  @ParameterizedTest
  @EnumSource(Link.class)
  void inviteesWhoAreStrangersHearEachOtherAndOutsidersDoNot(Link link) {
    Mesh radio = new Mesh(Mesh.SETTINGS.withLink(link));
    Device host = radio.device("Alice");
    Device writer = radio.device("Bob");
    Device reader = radio.device("Carol");
    Device outsider = radio.device("Dave");
    Mesh.meet(host, writer, reader);
    Mesh.meet(writer, outsider);
    Group group = Group.generate("G".repeat(32));
    host.join(group);
    host.invite(group, key(writer));
    host.invite(group, key(reader));
    radio.settle();
    Bytes longest = Bytes.repeat(7, writer.textBytes());
    writer.send(group, longest);
    radio.settle();

    assertThat(radio.take(reader))
        .containsExactly(
            new Event.Invited(group, reader.contacts().get(0), 0),
            new Event.GroupMessage(group, key(writer), Optional.empty(), longest, radio.now()));
    assertThat(radio.take(host))
        .containsExactly(
            new Event.GroupMessage(
                group, key(writer), Optional.of(host.contacts().get(0)), longest, radio.now()));
    assertThat(radio.take(outsider)).isEmpty();
    assertThat(radio.recording())
        .allMatch(frame -> frame.length() == link.frameBytes() && frame.get(0) == 0x11);
  }

  @ParameterizedTest
  @CsvSource({"BLE,2,1", "BLE,4,2", "BLE,8,3", "BLE,16,4", "BLE,32,6", "BLE_COMPACT,8,4"})
  void setUpTimeGrowsWithTheLogarithmOfTheSize(Link link, int size, int turns) {
    Mesh radio = new Mesh(Mesh.SETTINGS.withLink(link));
    List<Device> all = IntStream.range(0, size).mapToObj(i -> radio.device("M" + i)).toList();
    for (Device one : all) {
      all.stream()
          .filter(other -> !other.equals(one))
          .forEach(other -> one.allow(one.add(other.card()).key(), Permission.DELEGATE));
    }
    all.get(0).join(MEDICS);
    all.get(0).inviteAll(MEDICS, all.stream().skip(1).map(Mesh::key).toList());

    assertThat(radio.settle()).isEqualTo(turns);
    assertThat(all).allMatch(device -> device.groups().equals(List.of(MEDICS)));
  }

  @Test
  void aDelegateSendsNothingWithoutPermissionOrToStrangers() {
    Mesh.meet(bob, alice, carol);
    alice.join(MEDICS);
    alice.invite(MEDICS, key(bob), key(carol));
    assertThat(mesh.settle()).isEqualTo(1);
    bob.allow(key(alice), Permission.DELEGATE);
    alice.invite(MEDICS, key(bob), key(mesh.device("Dave")));
    assertThat(mesh.settle()).isEqualTo(1);

    assertThat(mesh.take(bob))
        .extracting(event -> ((Event.Invited) event).uninvited())
        .containsExactly(1, 1);
    assertThat(carol.groups()).isEmpty();
  }

  @Test
  void aLateJoinerLearnsAStrangersKeyWithinTenTurns() {
    alice.join(MEDICS);
    alice.send(MEDICS, TEXT);
    mesh.settle();
    Device dave = mesh.device("Dave");
    dave.join(MEDICS);
    for (int i = 0; i < 8; i++) {
      alice.send(MEDICS, TEXT);
    }
    mesh.settle();
    assertThat(mesh.take(dave)).isEmpty();
    alice.send(MEDICS, TEXT);
    mesh.settle();

    assertThat(mesh.take(dave)).hasSize(9);
  }

  @Test
  void leavingAndJoiningAgainDeliversNothingTwice() {
    alice.join(MEDICS);
    bob.join(MEDICS);
    alice.send(MEDICS, TEXT);
    mesh.settle();
    assertThat(mesh.take(bob)).hasSize(1);
    assertThat(bob.step(mesh.now().plus(Duration.ofMinutes(25)), mesh.recording()).events())
        .isEmpty();
    bob.leave(MEDICS);
    bob.join(MEDICS);

    assertThat(bob.step(mesh.now().plus(Duration.ofMinutes(50)), mesh.recording()).events())
        .isEmpty();
  }

  @Test
  void leavingDropsWhatWaitsAndLimitsAreTyped() {
    Mesh.meet(alice, bob);
    assertRefused(Reason.NOT_A_MEMBER, () -> alice.send(MEDICS, TEXT));
    alice.join(MEDICS);
    alice.invite(MEDICS, key(bob));
    alice.send(MEDICS, TEXT);
    assertRefused(
        Reason.TOO_MANY_INVITEES,
        () -> alice.inviteAll(MEDICS, Collections.nCopies(256, key(bob))));
    alice.leave(MEDICS);
    assertThat(alice.waiting()).isZero();

    IntStream.range(0, Groups.CAPACITY).forEach(i -> bob.join(group(10 + i)));
    assertRefused(Reason.TOO_MANY_GROUPS, () -> bob.join(MEDICS));
    alice.join(MEDICS);
    alice.invite(MEDICS, key(bob));
    mesh.settle();
    assertThat(mesh.take(bob))
        .containsExactly(
            new Event.InvitationDeclined(MEDICS, bob.contacts().get(0), Reason.TOO_MANY_GROUPS));
  }

  @Test
  void aGroupIsAgreedAheadAsTextAndNeverPrintsItsKey() throws UnreadableException {
    assertThat(Group.parse(MEDICS.toSecretText())).isEqualTo(MEDICS);
    assertThat(MEDICS.toString()).contains("redacted");
  }

  private static Group group(int fill) {
    return new Group("Medics", Secret.of(Bytes.repeat(fill, 32).toArray()));
  }
}
