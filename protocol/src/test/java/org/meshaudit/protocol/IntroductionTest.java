package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.key;
import static org.meshaudit.protocol.Refusals.assertRefused;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

class IntroductionTest {
  private final Mesh mesh = new Mesh();
  private final Device alice = mesh.device("Alice");
  private final Device bob = mesh.device("Bob");
  private final Device carol = mesh.device("Carol");

  @ParameterizedTest
  @EnumSource(Link.class)
  void twoStrangersCanTalkOnceIntroduced(Link link) {
    Mesh radio = new Mesh(Mesh.SETTINGS.withLink(link));
    Device one = radio.device("A".repeat(32));
    Device other = radio.device("\u0645\u06cc\u200c\u0646\u0627");
    Device mutual = radio.device("Carol");
    Mesh.meet(mutual, one, other);
    one.allow(key(mutual), Permission.INTRODUCE);
    other.allow(key(mutual), Permission.INTRODUCE);

    mutual.introduce(key(one), key(other));
    assertThat(radio.settle()).isEqualTo(link == Link.BLE_COMPACT ? 4 : 2);
    one.send(key(other), Bytes.utf8("hello"));
    radio.settle();

    Contact learned =
        new Contact(one.card().name(), key(one), new Origin.Introduced(key(mutual), 1), Set.of());
    assertThat(radio.take(other))
        .containsExactly(
            new Event.Introduced(learned, other.contacts().get(0)),
            new Event.Message(learned, Bytes.utf8("hello"), radio.now()));
  }

  @Test
  void aFriendWithoutPermissionIntroducesNobody() {
    Mesh.meet(carol, alice, bob);
    carol.introduce(key(alice), key(bob));

    assertDeclined(Reason.NOT_PERMITTED, 1);
  }

  @Test
  void hopsAddUpAlongAChainAndStopAtTheLimit() {
    Device dave = mesh.device("Dave");
    Device erin = mesh.device("Erin");
    List<Device> chain = List.of(alice, bob, carol, dave, erin);
    for (int i = 1; i < chain.size(); i++) {
      Mesh.meet(chain.get(i - 1), chain.get(i));
    }
    for (int i = 1; i < chain.size() - 1; i++) {
      mesh.settle();
      mesh.take(alice);
      alice.allow(key(chain.get(i)), Permission.INTRODUCE);
      chain.get(i + 1).allow(key(chain.get(i)), Permission.INTRODUCE);
      chain.get(i).introduce(key(alice), key(chain.get(i + 1)));
    }

    assertDeclined(Reason.TOO_MANY_HOPS, 3);
    assertThat(alice.contacts())
        .extracting(contact -> contact.origin().hops())
        .containsExactly(0, 1, 2);
    assertThat(erin.contacts()).hasSize(1);
  }

  @Test
  void aScannedKeyIsNeverReplaced() {
    Device impostor = mesh.device("\uff42ob");
    Mesh.meet(alice, bob, carol);
    Mesh.meet(carol, impostor);
    alice.allow(key(carol), Permission.INTRODUCE);
    carol.introduce(key(alice), key(impostor));

    assertDeclined(Reason.NAME_TAKEN, 2);
    assertThat(alice.contacts().get(0).key()).isEqualTo(key(bob));
  }

  @Test
  void aScannedKeyKeepsItsNameAndOrigin() {
    Mesh.meet(alice, bob, carol);
    carol.add(new ContactCard("Informer", key(bob)));
    alice.allow(key(carol), Permission.INTRODUCE);
    List<Contact> before = alice.contacts();
    carol.introduce(key(alice), key(bob));
    mesh.settle();

    assertThat(alice.contacts()).isEqualTo(before);
  }

  @Test
  void anIntroductionGivesTheFirstNameOrAChosenOneAndNeverALaterOne() {
    Mesh.meet(carol, alice, bob);
    carol.add(new ContactCard("Informer", key(bob)));
    carol.introduce(key(alice), key(bob));
    carol.introduceAs(alice.card(), new ContactCard("Robert", key(bob)));
    mesh.settle();

    assertThat(mesh.take(alice))
        .extracting(event -> ((Event.IntroductionDeclined) event).card().name())
        .containsExactly("Bob", "Robert");
  }

  @Test
  void bothHalvesAreQueuedOrNeither() {
    Mesh.meet(carol, alice, bob);
    while (carol.waiting() < Mailbox.OUTBOX_CAPACITY - 1) {
      carol.send(key(bob), Bytes.EMPTY);
    }

    assertRefused(Reason.OUTBOX_FULL, () -> carol.introduce(key(alice), key(bob)));
    assertThat(carol.waiting()).isEqualTo(Mailbox.OUTBOX_CAPACITY - 1);
  }

  private void assertDeclined(Reason reason, int contacts) {
    mesh.settle();
    assertThat(mesh.take(alice))
        .singleElement()
        .isInstanceOfSatisfying(
            Event.IntroductionDeclined.class,
            event -> assertThat(event.reason()).isEqualTo(reason));
    assertThat(alice.contacts()).hasSize(contacts);
  }
}
