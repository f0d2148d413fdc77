package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Mesh.key;
import static org.meshaudit.protocol.Refusals.assertRefused;
import static org.meshaudit.protocol.Refusals.assertUnreadable;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.UnreadableException.Reason;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.storage.Vault;

class SavingTest {
  private static final char[] PASSPHRASE = "caf\u00e9 kite".toCharArray();
  private static final Secret CONTENTS = Secret.of(new byte[] {1, 2, 3});
  private static final Bytes SMALL =
      Vault.seal(CONTENTS, PASSPHRASE, new Vault.Cost(8, 1, 1), Seeded.source(1));

  @Test
  void aRestoredDeviceKeepsItsContactsAndDeliversNothingTwice() throws UnreadableException {
    Mesh mesh = new Mesh();
    Device alice = mesh.device("Alice");
    Device bob = mesh.device("Bob");
    Device carol = mesh.device("Carol");
    Mesh.meet(bob, alice, carol);
    alice.allow(key(bob), Permission.INTRODUCE, Permission.DELEGATE);
    alice.addFromDirectory(mesh.device("Dave").card());
    bob.introduce(key(alice), key(carol));
    mesh.settle();
    carol.add(alice.card());
    carol.send(key(alice), Bytes.utf8("from a fast clock"));
    List<Bytes> ahead = carol.step(mesh.now().plus(Duration.ofMinutes(5)), List.of()).broadcast();
    assertThat(alice.step(mesh.now(), ahead).events()).hasSize(1);
    Bytes saved = alice.save(PASSPHRASE);
    bob.send(key(alice), Bytes.utf8("after the save"));
    mesh.settle();
    mesh.pass(Mesh.TURN);

    Device restored = Device.restore(saved, PASSPHRASE, Mesh.SETTINGS, mesh.now());

    assertThat(restored.card()).isEqualTo(alice.card());
    assertThat(restored.contacts()).hasSize(3).isEqualTo(alice.contacts());
    assertThat(saved.contains(key(bob).bytes())).isFalse();
    assertThat(restored.step(mesh.now(), mesh.recording()).events()).isEmpty();
    assertThat(restored.step(mesh.now(), ahead).events()).isEmpty();
    bob.send(key(alice), Bytes.utf8("new"));
    assertThat(restored.step(mesh.now(), bob.step(mesh.now(), List.of()).broadcast()).events())
        .hasSize(1);
  }

  @Test
  void onlySaveAllKeepsGroupsAndWhatWaitsAndAnOlderSaveShows() throws UnreadableException {
    Mesh mesh = new Mesh();
    Device alice = mesh.device("Alice");
    Device bob = mesh.device("Bob");
    Mesh.meet(alice, bob);
    alice.requireConsent(true);
    Group medics = Group.generate("Medics");
    Group cooks = Group.generate("Cooks");
    for (Group group : List.of(medics, cooks)) {
      bob.join(group);
      bob.invite(group, key(alice));
    }
    mesh.settle();
    alice.join(medics);
    alice.send(key(bob), Bytes.utf8("waits"));

    Device older = Device.restore(alice.save(PASSPHRASE), PASSPHRASE, Mesh.SETTINGS, mesh.now());
    Device whole = Device.restore(alice.saveAll(PASSPHRASE), PASSPHRASE, Mesh.SETTINGS, mesh.now());

    assertThat(List.of(older.groups().size(), older.invitations().size(), older.waiting()))
        .containsOnly(0);
    assertThat(whole.inviter(medics)).contains(key(bob));
    assertThat(whole.invitations()).hasSize(1).isEqualTo(alice.invitations());
    assertThat(bob.step(mesh.now(), Phones.turn(whole, mesh.now().plus(Mesh.TURN))).events())
        .hasSize(1);
    assertThat(whole.revision()).isEqualTo(alice.revision()).isGreaterThan(older.revision());
    alice.distance(mesh.now());
    assertThat(alice.revision()).isGreaterThan(whole.revision());
  }

  @Test
  void savesOfVersion1OpenAndAStampAYearAheadInOneSilencesNobody()
      throws IOException, UnreadableException {
    char[] kite = "kite".toCharArray();
    Device alice = Device.restore(Version1.read("alice.sav"), kite, Mesh.SETTINGS, Mesh.START);
    Device bob = Device.restore(Version1.read("bob.sav"), kite, Mesh.SETTINGS, Mesh.START);
    alice.send(key(bob), Bytes.EMPTY);
    Instant later = Mesh.START.plus(Mesh.TURN);

    assertThat(bob.contacts())
        .extracting(Contact::name)
        .containsExactly("Alice", "Mal\u0890", "\ua7f2", "C");
    assertThat(bob.step(later, Phones.turn(alice, later)).events()).hasSize(1);
    assertThat(
            bob.step(later.plus(Duration.ofDays(365)), List.of(Version1.read("ahead.frame")))
                .events())
        .isEmpty();
  }

  @Test
  void aPassphraseMustMatchUpToUnicodeComposition() throws UnreadableException {
    assertThat(Vault.open(SMALL, "cafe\u0301 kite".toCharArray()).bytes()).isEqualTo(CONTENTS);
    assertUnreadable(Reason.WRONG_PASSPHRASE, () -> Vault.open(SMALL, "cafe kite".toCharArray()));
    assertUnreadable(Reason.WRONG_PASSPHRASE, () -> Vault.open(SMALL, new char[0]));
    assertRefused(
        RefusedException.Reason.EMPTY_PASSPHRASE,
        () -> new Mesh().device("Alice").save(new char[0]));
  }

  @Test
  void noFlippedBitOrCutIsBlamedOnThePassphrase() {
    for (int bit = 0; bit < 8 * SMALL.length(); bit++) {
      Bytes flipped = SMALL.flipBit(bit);
      assertUnreadable(
          bit < 64 ? Reason.WRONG_FORMAT : Reason.DAMAGED, () -> Vault.open(flipped, PASSPHRASE));
    }
    for (int length = 0; length < SMALL.length(); length++) {
      Bytes cut = SMALL.slice(0, length);
      assertUnreadable(Reason.DAMAGED, () -> Vault.open(cut, PASSPHRASE));
    }
  }

  @Test
  void aNewerVersionAndARuinousCostAreRefusedBeforeAnyWork() {
    assertUnreadable(Reason.NEWER_VERSION, () -> Vault.open(rewritten(8, 3), PASSPHRASE));
    assertUnreadable(Reason.DAMAGED, () -> Vault.open(rewritten(9, 0x7f), PASSPHRASE));
    assertUnreadable(Reason.DAMAGED, () -> Vault.open(rewritten(13, 0xff), PASSPHRASE));
  }

  @Test
  void contentsThatAreNoDeviceAreDamage() {
    assertUnreadable(
        Reason.DAMAGED, () -> Device.restore(SMALL, PASSPHRASE, Settings.DEFAULT, Mesh.START));
  }

  private static Bytes rewritten(int at, int value) {
    Bytes body =
        Bytes.concat(
            SMALL.slice(0, at), Bytes.of((byte) value), SMALL.slice(at + 1, SMALL.length() - 32));
    return Bytes.concat(body, Sha256.of(body));
  }
}
