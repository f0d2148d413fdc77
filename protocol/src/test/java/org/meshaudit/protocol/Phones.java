package org.meshaudit.protocol;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.cipher.Curve25519;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signatures;
import org.meshaudit.protocol.internal.mailbox.Spans;
import org.meshaudit.protocol.internal.relay.SendBudget;
import org.meshaudit.protocol.internal.relay.SmartRelay;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/**
 * Makes and restarts seeded devices on the default relay, with a radio fast enough for brief
 * visits.
 */
final class Phones {
  /** Skips the verification whose answer the cipher throws away, which is half of a long test. */
  private static final Curve25519 NO_DECOYS =
      new Curve25519() {
        @Override
        public boolean verify(Bytes key, Bytes message, Bytes signature) {
          return !signature.equals(Signatures.DECOY) && super.verify(key, message, signature);
        }
      };

  private final Settings settings;
  private final Parts parts;
  private final SplittableRandom random;

  Phones(Settings settings, long seed) {
    this.settings = settings;
    parts =
        Parts.hardened(settings.link())
            .withCipher(SignThenEncrypt.hardened(NO_DECOYS))
            .withRelays(SmartRelay.limitedTo(SendBudget.UNLIMITED));
    random = new SplittableRandom(seed);
  }

  Device create(String name, Instant now) {
    return MeshDevice.create(name, parts, settings, streams(), now);
  }

  /** Goes through the format of a save, but not through Argon2. */
  Device restart(Device device, boolean all, Instant now) throws UnreadableException {
    Snapshot whole = ((MeshDevice) device).snapshot();
    Snapshot kept =
        new Snapshot(
            whole.name(),
            whole.identity(),
            whole.revision(),
            all ? whole.mailbox() : whole.mailbox().withoutGathering());
    Snapshot read = Snapshot.parse(new Vault.Contents(2, kept.encode()), highest -> Spans.NONE);
    return MeshDevice.restore(read, parts, settings, streams(), now);
  }

  /** Returns the message of the turn that has come by {@code now}. */
  static List<Bytes> turn(Device device, Instant now) {
    return device.step(now, List.of()).broadcast().stream()
        .filter(frame -> frame.get(0) == (Frame.VERSION << 4 | 1))
        .toList();
  }

  private Streams streams() {
    return new Streams(
        Seeded.source(random.split()),
        Seeded.source(random.split()),
        Seeded.source(random.split()));
  }
}
