package org.meshaudit.protocol.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.protocol.Refusals.assertUnreadable;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.Version1;
import org.meshaudit.protocol.directory.DirectoryException.Reason;

class DirectoryTest {
  private static final Secret SEED = Secret.of(Bytes.repeat(1, 32).toArray());
  private static final ContactCard ALICE = card("Alice", 1);
  private static final ContactCard FALSE_ALICE = card("Alice", 2);

  private final Directory directory = Directory.create(SEED);
  private final DirectoryClient alice = DirectoryClient.create(directory.key(), "Alice");
  private final DirectoryClient bob = DirectoryClient.create(directory.key(), "Bob");

  @Property(seed = "11", tries = 6)
  void everyNameIsProvedPresentOrAbsent(@ForAll @IntRange(max = 24) int users)
      throws DirectoryException {
    Directory server = Directory.create(SEED);
    DirectoryClient client = DirectoryClient.create(server.key(), "Bob");
    IntStream.range(0, users).forEach(i -> server.register(card("user " + i, i)));
    client.follow(server.prove("Bob", server.publish()));

    for (int i = 0; i < users + 6; i++) {
      String name = "user " + i;
      assertThat(client.lookup(name, server.prove(name, 1)))
          .isEqualTo(i < users ? Optional.of(card(name, i)) : Optional.empty());
    }
  }

  @Test
  void anOwnerSeesTheirKeyAppearAndChangeButNeverReturn() throws DirectoryException {
    alice.expect(ALICE.key());
    alice.follow(directory.prove("Alice", directory.publish()));
    assertThat(alice.listed()).isEmpty();
    alice.follow(publish(directory, ALICE));
    ContactCard renewed = card("alice", 3);
    alice.expect(renewed.key());
    alice.follow(publish(directory, renewed));

    assertThat(alice.listed()).contains(renewed.key());
    assertRejected(Reason.KEY_SWAPPED, () -> alice.follow(publish(directory, ALICE)));
  }

  @Test
  void aSwapThatLastsOneEpochCannotBeSkipped() throws DirectoryException {
    alice.expect(ALICE.key());
    alice.follow(publish(directory, ALICE));
    Bytes swapped = publish(directory, FALSE_ALICE);
    Bytes restored = publish(directory, ALICE);

    assertRejected(Reason.BEHIND, () -> alice.follow(restored));
    assertRejected(Reason.KEY_SWAPPED, () -> alice.follow(swapped));
    assertThat(alice.epoch()).isEqualTo(1);
  }

  @Test
  void twoHistoriesAreExposedEvenAfterTheirTreesMeetAgain() throws DirectoryException {
    Directory twin = Directory.create(SEED);
    alice.expect(ALICE.key());
    alice.follow(publish(directory, ALICE));
    publish(twin, FALSE_ALICE);
    bob.follow(twin.prove("Bob", 1));
    publish(twin, ALICE);
    alice.follow(publish(directory, ALICE));

    assertRejected(Reason.FORKED, () -> bob.follow(directory.prove("Bob", 2)));
    bob.follow(twin.prove("Bob", 2));
    assertThatThrownBy(() -> alice.compare(bob.root()))
        .isInstanceOfSatisfying(
            DirectoryException.class,
            e -> assertThat(e.evidence()).containsExactly(alice.root(), bob.root()));
  }

  @Test
  void oneHistoryComparesCleanOnceBothHaveFollowedIt() throws DirectoryException {
    alice.follow(directory.prove("Alice", directory.publish()));
    bob.follow(directory.prove("Bob", 1));
    bob.follow(directory.prove("Bob", directory.publish()));

    bob.compare(alice.root());
    assertRejected(Reason.BEHIND, () -> alice.compare(bob.root()));
    assertRejected(Reason.STALE, () -> bob.lookup("Alice", directory.prove("Alice", 1)));
  }

  @Test
  void aProofHoldsForNoOtherNameOrDirectory() throws DirectoryException {
    Bytes proof = publish(directory, ALICE);
    bob.follow(directory.prove("Bob", 1));
    Directory other = Directory.create(Directory.generateSeed());

    assertRejected(Reason.INVALID_PROOF, () -> bob.lookup("Carol", proof));
    assertRejected(Reason.INVALID_PROOF, () -> bob.lookup("Alice", directory.prove("Carol", 1)));
    assertRejected(Reason.INVALID_PROOF, () -> bob.lookup("Alice", publish(other, FALSE_ALICE)));
  }

  @Test
  void aPresentNameCannotBeProvedAbsentWithItsOwnLeaf() throws DirectoryException {
    Bytes present = publish(directory, ALICE);
    Bytes absent = directory.prove("Bob", 1);
    bob.follow(absent);
    int endAt = absent.length() - 65;

    assertThatThrownBy(
            () -> bob.lookup("Alice", Bytes.concat(present.slice(0, endAt), absent.slice(endAt))))
        .hasMessageContaining("own leaf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Alice", "Nobody"})
  void aChangeInAnyByteOrOfTheLengthIsRejected(String name) throws DirectoryException {
    directory.register(card("Carol", 4));
    publish(directory, ALICE);
    bob.follow(directory.prove("Bob", 1));
    Bytes proof = directory.prove(name, 1);

    for (int at = 0; at < proof.length(); at++) {
      for (Bytes bad : List.of(proof.flipBit(8 * at + at % 8), proof.slice(0, at))) {
        assertThatThrownBy(() -> bob.lookup(name, bad)).isInstanceOf(DirectoryException.class);
      }
    }
    assertRejected(
        Reason.INVALID_PROOF, () -> bob.lookup(name, Bytes.concat(proof, Bytes.repeat(0, 1))));
    assertRejected(Reason.NEWER_VERSION, () -> bob.lookup(name, proof.flipBit(1)));
  }

  @Test
  void aRestoredClientGoesOnWatching() throws Exception {
    alice.expect(ALICE.key());
    alice.follow(publish(directory, ALICE));
    Bytes saved = alice.save();
    DirectoryClient restored = DirectoryClient.restore(saved);

    assertThat(restored.save()).isEqualTo(saved);
    assertRejected(Reason.KEY_SWAPPED, () -> restored.follow(publish(directory, FALSE_ALICE)));
    assertUnreadable(
        UnreadableException.Reason.DAMAGED, () -> DirectoryClient.restore(saved.flipBit(999)));
    assertUnreadable(
        UnreadableException.Reason.WRONG_FORMAT, () -> DirectoryClient.restore(Bytes.EMPTY));
  }

  @Test
  void aRootFromBeforeALookupDoesNotVouchForIt() throws Exception {
    alice.expect(ALICE.key());
    alice.follow(publish(directory, ALICE));
    bob.follow(directory.prove("Bob", 1));
    Bytes swapped = publish(directory, FALSE_ALICE);
    bob.follow(directory.prove("Bob", 2));
    assertThat(bob.lookup("Alice", swapped)).contains(FALSE_ALICE);

    assertRejected(Reason.STALE, () -> bob.compare(alice.root()));
    assertRejected(Reason.STALE, () -> DirectoryClient.restore(bob.save()).compare(alice.root()));
  }

  @Test
  void anIgnoredReplacementRaisesAnAlarmThatRestartsDoNotPutOff() throws Exception {
    alice.expect(ALICE.key());
    alice.follow(publish(directory, ALICE));
    ContactCard renewed = card("Alice", 3);
    DirectoryClient client = alice;
    for (int epoch = 2; epoch <= 20; epoch++) {
      client.expect(renewed.key());
      client.follow(publish(directory, ALICE));
      client = DirectoryClient.restore(client.save());
    }
    DirectoryClient last = client;
    Bytes overdue = publish(directory, ALICE);

    assertRejected(Reason.KEY_IGNORED, () -> last.follow(overdue));
    last.expect(renewed.key());
    last.follow(overdue);
    last.follow(publish(directory, renewed));
    assertThat(last.listed()).contains(renewed.key());
  }

  @Property(seed = "12", tries = 5)
  void aFirstKeyIsDueWhenTheOwnerSaysAndNoSooner(@ForAll @IntRange(min = 1, max = 40) int due)
      throws DirectoryException {
    Directory server = Directory.create(SEED);
    DirectoryClient client = DirectoryClient.create(server.key(), "Alice");
    client.expect(ALICE.key(), due);
    while (server.publish() < due) {
      client.follow(server.prove("Alice", server.epoch()));
    }

    assertRejected(Reason.KEY_IGNORED, () -> client.follow(server.prove("Alice", due)));
  }

  @Test
  void aNewPhonePassesOnlyTheKeysThatItsOwnerAcknowledges() throws DirectoryException {
    ContactCard renewed = card("Alice", 3);
    Bytes former = publish(directory, ALICE);
    alice.expect(renewed.key(), 3);
    assertRejected(Reason.KEY_SWAPPED, () -> alice.follow(former));

    alice.acknowledge(former);
    alice.follow(publish(directory, ALICE));
    alice.follow(publish(directory, renewed));

    assertThat(alice.listed()).contains(renewed.key());
    assertRejected(Reason.KEY_SWAPPED, () -> alice.follow(publish(directory, ALICE)));
    assertRejected(Reason.STALE, () -> alice.acknowledge(former));
  }

  @Test
  void aClientOfVersion1GoesOnWatching() throws Exception {
    DirectoryClient restored = DirectoryClient.restore(Version1.read("alice.client"));
    publish(directory, ALICE);
    restored.follow(publish(directory, ALICE));

    assertRejected(Reason.KEY_SWAPPED, () -> restored.follow(publish(directory, FALSE_ALICE)));
  }

  private static ContactCard card(String name, int fill) {
    return new ContactCard(name, new PublicKey(Bytes.repeat(fill, 64)));
  }

  private static Bytes publish(Directory server, ContactCard card) {
    server.register(card);
    return server.prove(card.name(), server.publish());
  }

  private static void assertRejected(Reason reason, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            DirectoryException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
