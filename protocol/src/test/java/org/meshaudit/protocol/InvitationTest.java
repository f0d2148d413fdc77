package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.key;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.RefusedException.Reason;

class InvitationTest {
  private static final Group MEDICS = group("Medics", 1);
  private static final Group FAKE = group("Medics", 2);

  private final Mesh mesh = new Mesh();
  private final Device alice = mesh.device("Alice");
  private final Device bob = mesh.device("Bob");
  private final Device carol = mesh.device("Carol");

  InvitationTest() {
    Mesh.meet(bob, alice, carol);
    bob.allow(key(alice), Permission.DELEGATE);
    alice.join(MEDICS);
  }

  @Test
  void aDelegateNeverInvitesTheInviter() {
    alice.invite(MEDICS, key(bob), key(alice), key(carol));
    mesh.settle();

    assertThat(mesh.take(alice)).isEmpty();
    assertThat(carol.inviter(MEDICS)).contains(key(bob));
    assertThat(alice.inviter(MEDICS)).isEmpty();
  }

  @Property(seed = "1", tries = 25)
  void anAccompliceSeesTheSameWhomeverElseTheDelegateKnows(
      @ForAll @IntRange(max = 5) int place, @ForAll @IntRange(min = 1, max = 31) int known) {
    assertThat(new InvitationTest().carolsView(place, known))
        .isEqualTo(new InvitationTest().carolsView(place, 0));
  }

  /** Returns what Carol gets in each turn, the last being a text that shows Bob's queue. */
  private List<List<Event>> carolsView(int place, int known) {
    List<PublicKey> list = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Device other = mesh.device("X" + i);
      mesh.leave(other);
      list.add(key(other));
      if ((known >> i & 1) == 1) {
        bob.add(other.card());
      }
    }
    list.add(place, key(carol));
    alice.invite(MEDICS, key(bob), list.toArray(PublicKey[]::new));
    mesh.turn();
    bob.send(key(carol), Bytes.EMPTY);
    List<List<Event>> view = new ArrayList<>();
    while (bob.waiting() > 0) {
      mesh.turn();
      view.add(mesh.take(carol));
    }
    assertThat(view.get(view.size() - 1)).hasSize(1);
    return view;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Medics",
        " medics",
        "MEDlCS",
        "Med1cs.",
        "M\u0435di\u0441s",
        "M\u00e9dics",
        "\uff2dedics",
        "Medics\u3164",
        "Medics\ufe0f",
        "rnedics"
      })
  void aNameThatLooksLikeOneInUseIsDeclined(String name) {
    bob.join(MEDICS);

    assertDeclined(group(name, 2), Reason.NAME_TAKEN);
    assertThat(bob.groups()).containsExactly(MEDICS);
  }

  @Test
  void aNameThatReadsDifferentlyIsAccepted() {
    bob.join(MEDICS);
    invite(group("Medics 2", 2));

    assertThat(bob.groups()).hasSize(2);
  }

  @Test
  void aTwinThatCameFirstStopsWaitingOnceTheUserJoinsTheOther() {
    bob.requireConsent(true);
    Group cooks = group("Cooks", 3);
    List.of(FAKE, cooks, MEDICS).forEach(this::invite);

    bob.join(MEDICS);

    assertThat(bob.invitations()).map(Event.InvitationPending::group).containsExactly(cooks);
  }

  @Test
  void noInvitationWaitsForAGroupThatAnotherHasJoined() {
    bob.requireConsent(true);
    invite(MEDICS);
    bob.requireConsent(false);

    assertThat(invite(MEDICS)).isInstanceOf(Event.Invited.class);
    assertThat(bob.invitations()).isEmpty();
  }

  @Test
  void aGroupThatWasLeftStaysLeftUntilTheUserJoins() {
    invite(MEDICS);
    bob.leave(MEDICS);
    assertDeclined(group("Renamed", 1), Reason.GROUP_LEFT);
    bob.distance(mesh.now());
    assertDeclined(MEDICS, Reason.GROUP_LEFT);

    bob.join(MEDICS);
    bob.distance(mesh.now());
    assertThat(invite(MEDICS)).isInstanceOf(Event.Invited.class);
  }

  @Test
  void aTwinCannotTakeThePlaceThatDistancingFrees() {
    bob.join(MEDICS);
    assertDeclined(FAKE, Reason.NAME_TAKEN);
    bob.distance(mesh.now());

    assertDeclined(FAKE, Reason.GROUP_LEFT);
  }

  @Test
  void aSuccessorMayTakeTheNameOfAGroupThatTheUserLeft() {
    bob.join(MEDICS);
    assertDeclined(FAKE, Reason.NAME_TAKEN);
    bob.leave(MEDICS);

    assertThat(invite(FAKE)).isInstanceOf(Event.Invited.class);
  }

  @Test
  void aTwinThatWasDeclinedCanBeLeft() {
    bob.join(MEDICS);
    assertDeclined(FAKE, Reason.NAME_TAKEN);
    bob.leave(FAKE);

    assertDeclined(FAKE, Reason.GROUP_LEFT);
    assertThat(bob.groups()).containsExactly(MEDICS);
  }

  @Test
  void aFingerprintFollowsTheKeyAndNotTheName() {
    assertThat(MEDICS.fingerprint())
        .isEqualTo(group("Other", 1).fingerprint())
        .isNotEqualTo(FAKE.fingerprint());
  }

  @Test
  void withConsentNothingIsJoinedOrSentUntilTheUserAccepts() {
    bob.requireConsent(true);
    alice.invite(MEDICS, key(bob), key(carol));
    alice.send(MEDICS, Bytes.utf8("welcome"));
    mesh.settle();
    Event pending = new Event.InvitationPending(MEDICS, bob.contacts().get(0));
    assertThat(mesh.take(bob)).containsExactly(pending).isEqualTo(bob.invitations());
    assertThat(bob.groups()).isEmpty();
    assertThat(carol.groups()).isEmpty();

    bob.join(MEDICS);
    mesh.settle();

    assertThat(bob.invitations()).isEmpty();
    assertThat(bob.inviter(MEDICS)).contains(key(alice));
    assertThat(mesh.take(bob)).singleElement().isInstanceOf(Event.GroupMessage.class);
    assertThat(carol.groups()).containsExactly(MEDICS);
  }

  @Test
  void waitingInvitationsAreBoundedAndEndWithADeclineOrTheFriendship() {
    bob.requireConsent(true);
    IntStream.range(2, 8).forEach(i -> invite(group("G" + i, i)));
    assertThat(bob.invitations()).hasSize(4);
    bob.leave(group("G7", 7));
    assertDeclined(group("G7", 7), Reason.GROUP_LEFT);
    assertThat(bob.invitations()).hasSize(3);
    bob.remove(key(alice));
    assertThat(bob.invitations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aRemovedFriendIsStruckFromAListThatHasYetToLeave(int piecesSent) {
    List<PublicKey> list = new ArrayList<>(List.of(alice.add(carol.card()).key()));
    IntStream.range(0, 10).forEach(i -> list.add(new PublicKey(Bytes.repeat(i, 64))));
    alice.invite(MEDICS, key(bob), list.toArray(PublicKey[]::new));
    assertThat(alice.waiting()).isEqualTo(2);
    IntStream.range(0, piecesSent).forEach(i -> mesh.turn());
    alice.remove(key(carol));
    mesh.settle();

    assertThat(bob.groups()).containsExactly(MEDICS);
    assertThat(carol.groups()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatWasDelegatedEndsWithTheFriendshipOrThePermission(boolean removed) {
    alice.invite(MEDICS, key(bob), key(carol));
    mesh.turn();
    assertThat(bob.waiting()).isOne();
    if (removed) {
      bob.remove(key(alice));
    } else {
      bob.allow(key(alice));
    }

    assertThat(bob.waiting()).isZero();
  }

  private Event invite(Group group) {
    alice.join(group);
    alice.invite(group, key(bob));
    mesh.settle();
    return mesh.take(bob).get(0);
  }

  private void assertDeclined(Group group, Reason reason) {
    assertThat(invite(group))
        .isEqualTo(new Event.InvitationDeclined(group, bob.contacts().get(0), reason));
  }

  private static Group group(String name, int fill) {
    return new Group(name, Secret.of(Bytes.repeat(fill, 32).toArray()));
  }
}
