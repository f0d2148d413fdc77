package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.key;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistancingTest {
  private static final Bytes TEXT = Bytes.utf8("go home");

  private final Mesh mesh = new Mesh();
  private final Device alice = mesh.device("Alice");
  private final Device bob = mesh.device("Bob");

  @BeforeEach
  void meet() {
    Mesh.meet(alice, bob);
  }

  @Test
  void identityAndContactsSurviveAndNothingElse() {
    ContactCard card = alice.card();
    List<Contact> contacts = alice.contacts();
    RadioAddress old = alice.address();
    alice.join(Group.generate("Medics"));
    alice.send(key(bob), TEXT);

    assertThat(alice.distance(mesh.now())).isNotEqualTo(old).isEqualTo(alice.address());
    assertThat(alice.address().toString()).matches("[0-3][0-9a-f](:[0-9a-f]{2}){5}");
    assertThat(alice.waiting()).isZero();
    assertThat(alice.groups()).isEmpty();
    assertThat(alice.card()).isEqualTo(card);
    assertThat(alice.contacts()).isEqualTo(contacts);
    bob.send(key(alice), TEXT);
    mesh.settle();
    assertThat(mesh.take(alice)).hasSize(1);
  }

  @Test
  void aMessageThatNeverArrivedIsRefusedAfterDistancing() {
    mesh.leave(bob);
    alice.send(key(bob), TEXT);
    mesh.settle();
    mesh.pass(Duration.ofMillis(1));
    bob.distance(mesh.now());

    assertThat(bob.step(mesh.now(), mesh.recording()).events()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,0"})
  void aMessageSentAfterTheReceiverLeftLastsItsLifetime(int lateMs, int delivered) {
    mesh.leave(bob);
    bob.distance(mesh.now());
    alice.send(key(bob), TEXT);
    mesh.settle();
    mesh.pass(Settings.DEFAULT.lifetime().plusMillis(lateMs));

    assertThat(bob.step(mesh.now(), mesh.recording()).events()).hasSize(delivered);
  }

  @Test
  void aFriendWithAFastClockIsNotReplayedAndShutsNobodyOut() {
    Device carol = mesh.device("Carol");
    Mesh.meet(bob, carol);
    mesh.leave(alice);
    alice.send(key(bob), TEXT);
    List<Bytes> early = alice.step(mesh.now().plus(Duration.ofMinutes(5)), List.of()).broadcast();
    assertThat(bob.step(mesh.now(), early).events()).hasSize(1);
    bob.distance(mesh.now());

    assertThat(bob.step(mesh.now(), early).events()).isEmpty();
    carol.send(key(bob), TEXT);
    mesh.settle();
    assertThat(mesh.take(bob)).hasSize(1);
  }
}
