package org.meshaudit.protocol.internal.mailbox;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Refusals.assertUnreadable;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Mesh;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.mailbox.MailboxState.Gathering;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/** Whatever others do to a device, its save can be read; and what can be read can run. */
class SavedStateTest {
  private static final Parts PARTS = Parts.hardened(Link.WIFI_DIRECT);
  private static final Identity BOB = PARTS.cipher().generate(Seeded.source(1));
  private static final PublicKey KEY = BOB.publicKey();
  private static final String NAME = "n".repeat(Names.MAX_BYTES);
  private static final int SENDERS = Contacts.CAPACITY + Groups.CAPACITY * Membership.STRANGERS;

  private final Freshness freshness = new Freshness(ReplayWindow::new, Duration.ofHours(1));

  @Test
  void theFullestDeviceCanBeReadBackAndRepeatsNothing() throws UnreadableException {
    for (int sender = 0; sender < SENDERS; sender++) {
      ReplayGuard guard = freshness.newGuard(new KeyId(sender));
      for (int stamp = 0; stamp < Spans.BOUND; stamp++) {
        guard.admit(sender + 1_000L * stamp);
      }
    }
    char[] passphrase = {'k'};
    Secret contents = new Snapshot(NAME, BOB, 1, fullest(freshness.marks(0))).encode();
    Bytes file = Vault.seal(contents, passphrase, new Vault.Cost(8, 1, 1), Seeded.source(2));

    Snapshot read = Snapshot.parse(Vault.open(file, passphrase), highest -> Spans.NONE);

    freshness.resume(0, read.mailbox().marks());
    for (int sender = 0; sender < SENDERS; sender++) {
      assertThat(freshness.newGuard(new KeyId(sender)).admit(sender + 3_000L)).isFalse();
    }
  }

  @Test
  void aQueueThatCouldNotBeSentIsDamage() {
    PublicKey lowOrder = new PublicKey(Bytes.repeat(0, 64));
    for (Parcel parcel :
        List.of(
            new Parcel(Envelope.DIRECT, lowOrder, KEY, Bytes.utf8("hi")),
            new Parcel(Envelope.INVITATION, KEY, KEY, Bytes.EMPTY),
            new Parcel(Envelope.INVITATION, KEY, KEY, Bytes.repeat(0, 60_000)))) {
      Gathering gathering = new Gathering(List.of(), List.of(), List.of(parcel));
      Snapshot saved =
          new Snapshot(
              NAME,
              BOB,
              1,
              new MailboxState(List.of(), freshness.marks(0), List.of(), false, gathering));

      assertUnreadable(
          UnreadableException.Reason.DAMAGED,
          () -> MeshDevice.restore(saved, PARTS, Mesh.SETTINGS, Streams.secure(), Mesh.START));
    }
  }

  private static MailboxState fullest(Freshness.Marks marks) {
    Contact contact = new Contact(NAME, KEY, new Origin.Introduced(KEY, 1), Set.of());
    Group group = new Group(NAME, Secret.of(new byte[32]));
    Groups.Kept kept =
        new Groups.Kept(group, Optional.of(KEY), nCopies(Membership.STRANGERS + 1, KEY));
    Invitation invitation = new Invitation(group, nCopies(Invitation.MAX_DELEGATED, new KeyId(1)));
    Parcel parcel =
        new Parcel(Envelope.DIRECT, KEY, KEY, Optional.of(KEY), Bytes.repeat(0, PARTS.textBytes()));
    return new MailboxState(
        nCopies(Contacts.CAPACITY, new MailboxState.Friend(contact, NAME)),
        marks,
        nCopies(2 * LeftGroups.CAPACITY, 1L),
        true,
        new Gathering(
            nCopies(Groups.CAPACITY, kept),
            nCopies(256, new Invitations.Pending(KEY, invitation)),
            nCopies(Mailbox.OUTBOX_CAPACITY, parcel)));
  }
}
