package org.meshaudit.flaws.internal.phases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;
import org.meshaudit.protocol.internal.mailbox.Invitation;

/** Flaws in who gets into a group, and what they then receive. */
final class MembershipFlaws {
  /** A notice's series, index and count come before its bytes. */
  private static final int PIECE_HEADER_BYTES = 6;

  private MembershipFlaws() {}

  static Device joinsAnything(DeviceParts own, Settings settings) {
    return ForwardingDevice.reacting(
        AppBlueprint.assemble(own, settings),
        (device, event) -> {
          if (event instanceof Event.InvitationDeclined declined
              && declined.reason() != RefusedException.Reason.TOO_MANY_GROUPS) {
            device.join(declined.group());
          }
        });
  }

  /** Drops what waits for a removed friend, but not their place in a list for someone else. */
  static Device keepsLists(DeviceParts own, Settings settings) {
    Map<PublicKey, Runnable> delegations = new HashMap<>();
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      @Override
      public void invite(Group group, PublicKey friend, PublicKey... delegated) {
        super.invite(group, friend, delegated);
        Stream.of(delegated)
            .forEach(key -> delegations.put(key, () -> real.invite(group, friend, delegated)));
      }

      @Override
      public void remove(PublicKey friend) {
        super.remove(friend);
        Optional.ofNullable(delegations.remove(friend))
            .filter(unused -> waiting() > 0)
            .ifPresent(Runnable::run);
      }
    };
  }

  /** Invites those of a list whom it knows, one after another, be it the inviter. */
  static Device splitsByContacts(DeviceParts own, Settings settings) {
    List<KeyId> list = new ArrayList<>();
    Signcryption reading =
        new ForwardingCipher(own.parts().cipher()) {
          @Override
          public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
            Optional<Opened> opened = super.open(receiver, senders, ciphertext);
            opened
                .flatMap(each -> Envelope.parse(each.plaintext()))
                .filter(envelope -> envelope.kind() == Envelope.INVITATION)
                .flatMap(envelope -> Invitation.parse(envelope.content().slice(PIECE_HEADER_BYTES)))
                .ifPresent(invitation -> list.addAll(invitation.delegated()));
            return opened;
          }
        };
    Set<PublicKey> mayDelegate = new HashSet<>();
    Device device =
        new ForwardingDevice(withCipher(reading, own, settings)) {
          @Override
          public Contact allow(PublicKey friend, Permission... permissions) {
            if (List.of(permissions).contains(Permission.DELEGATE)) {
              mayDelegate.add(friend);
            }
            return super.allow(
                friend,
                Stream.of(permissions)
                    .filter(each -> each != Permission.DELEGATE)
                    .toArray(Permission[]::new));
          }
        };
    return ForwardingDevice.reacting(
        device,
        (self, event) -> {
          if (event instanceof Event.Invited invited && mayDelegate.contains(invited.by().key())) {
            list.forEach(
                id ->
                    self.contacts().stream()
                        .map(Contact::key)
                        .filter(key -> KeyId.of(key).equals(id))
                        .forEach(key -> self.invite(invited.group(), key)));
          }
          list.clear();
        });
  }

  /** Opens a ciphertext only while it is the newest. */
  static Device triesOnce(DeviceParts own, Settings settings) {
    List<Bytes> seen = new ArrayList<>();
    return withCipher(
        new ForwardingCipher(own.parts().cipher()) {
          @Override
          public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
            if (!seen.contains(ciphertext)) {
              seen.add(ciphertext);
            }
            return seen.get(seen.size() - 1).equals(ciphertext)
                ? super.open(receiver, senders, ciphertext)
                : Optional.empty();
          }
        },
        own,
        settings);
  }

  private static Device withCipher(Signcryption cipher, DeviceParts own, Settings settings) {
    return AppBlueprint.assemble(own.withParts(own.parts().withCipher(cipher)), settings);
  }
}
