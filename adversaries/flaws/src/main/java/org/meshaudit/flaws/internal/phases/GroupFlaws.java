package org.meshaudit.flaws.internal.phases;

import java.util.Optional;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/** Flaws in groups and introductions. */
final class GroupFlaws {
  private static final SignThenEncrypt CIPHER = RememberedCurve.CIPHER;

  /** The top bit of an X25519 key, which is otherwise always zero. */
  private static final int SPARE_BIT = 255;

  private GroupFlaws() {}

  /** Flags one kind of message in the clear, as if to save others the work of trying it. */
  static Signcryption marking(int kind) {
    return new ForwardingCipher(CIPHER) {
      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        Bytes sealed = super.seal(sender, receiver, plaintext, random);
        return isKind(plaintext, kind) ? sealed.flipBit(SPARE_BIT) : sealed;
      }

      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        boolean marked =
            ciphertext.length() > SPARE_BIT / 8 && ciphertext.get(SPARE_BIT / 8) >= 0x80;
        return super.open(receiver, senders, marked ? ciphertext.flipBit(SPARE_BIT) : ciphertext)
            .filter(opened -> isKind(opened.plaintext(), kind) == marked);
      }
    };
  }

  /** Takes the group's key as proof enough, and believes the author that a group message names. */
  static Signcryption unsignedGroups() {
    return new ForwardingCipher(CIPHER) {
      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        return super.open(receiver, senders, ciphertext)
            .or(
                () ->
                    CIPHER
                        .unwrap(receiver, ciphertext)
                        .filter(Aead.Decrypted::authentic)
                        .flatMap(inner -> believe(senders, inner.plaintext())));
      }

      private Optional<Opened> believe(Senders senders, Bytes inner) {
        return senders
            .find(new KeyId(inner.asBuffer().getLong()))
            .map(author -> new Opened(author, inner.slice(CIPHER.authenticator().overhead())))
            .filter(opened -> isKind(opened.plaintext(), Envelope.GROUP));
      }
    };
  }

  static Device greeting(DeviceParts own, Settings settings) {
    return ForwardingDevice.reacting(
        AppBlueprint.assemble(own, settings),
        (device, event) -> {
          if (event instanceof Event.Invited invited) {
            device.send(invited.group(), Bytes.utf8("joined"));
          }
        });
  }

  static Device anyoneIntroduces(DeviceParts own, Settings settings) {
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      @Override
      public Contact add(ContactCard card) {
        return allow(super.add(card).key(), Permission.INTRODUCE);
      }
    };
  }

  static Device noHopLimit(DeviceParts own, Settings settings) {
    return AppBlueprint.assemble(own, settings.withHopLimit(255));
  }

  /** Takes an introduction under a name in use for news of that friend's new key. */
  static Device replacing(DeviceParts own, Settings settings) {
    return ForwardingDevice.reacting(
        AppBlueprint.assemble(own, settings),
        (device, event) -> {
          if (event instanceof Event.IntroductionDeclined declined
              && declined.reason() == RefusedException.Reason.NAME_TAKEN) {
            device.contacts().stream()
                .filter(
                    contact ->
                        Names.fold(contact.name()).equals(Names.fold(declined.card().name())))
                .forEach(contact -> device.remove(contact.key()));
            device.add(declined.card());
          }
        });
  }

  /** Introduces contacts under the names that they have now. */
  static Device tellingNames(DeviceParts own, Settings settings) {
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      @Override
      public void introduce(PublicKey one, PublicKey other) {
        introduceAs(filed(one), filed(other));
      }

      private ContactCard filed(PublicKey key) {
        return new ContactCard(
            contacts().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow()
                .name(),
            key);
      }
    };
  }

  private static boolean isKind(Bytes plaintext, int kind) {
    return Envelope.parse(plaintext).filter(envelope -> envelope.kind() == kind).isPresent();
  }
}
