package org.meshaudit.flaws.internal.phases;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.directory.DirectoryException;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.directory.Vrf;

/** Flaws in the key directory. */
final class DirectoryFlaws {
  private static final int USER_KEY_BYTES = 64;

  /** A hash of the name in place of the VRF: anyone can check it, and anyone can compute it. */
  static final Vrf PLAIN_HASH =
      new Vrf() {
        @Override
        public Prover prover(Secret secret) {
          return new Prover() {
            @Override
            public Bytes publicKey() {
              return Bytes.repeat(0, KEY_BYTES);
            }

            @Override
            public Evaluation prove(Bytes input) {
              return new Evaluation(Sha256.of(input), Bytes.repeat(0, PROOF_BYTES));
            }
          };
        }

        @Override
        public Optional<Bytes> verify(Bytes publicKey, Bytes input, Bytes proof) {
          return Optional.of(Sha256.of(input));
        }
      };

  private DirectoryFlaws() {}

  /** Checks the proof for its own name, and is content with whatever key that proves. */
  static DirectoryClient unwatched(DirectoryClient sound) {
    return new ForwardingClient(sound) {
      @Override
      public void follow(Bytes ownProof) throws DirectoryException {
        expect(new PublicKey(ownProof.slice(ownProof.length() - USER_KEY_BYTES)));
        super.follow(ownProof);
      }
    };
  }

  /** Takes any root of its own history for a confirmation, however old. */
  static DirectoryClient takesOldRoots(DirectoryClient sound) {
    return new ForwardingClient(sound) {
      @Override
      public void compare(Bytes theirRoot) throws DirectoryException {
        try {
          super.compare(theirRoot);
        } catch (DirectoryException e) {
          if (e.reason() != DirectoryException.Reason.STALE) {
            throw e;
          }
        }
      }
    };
  }

  static DirectoryClient waitsForEver(DirectoryClient sound) {
    return new ForwardingClient(sound) {
      @Override
      public void expect(PublicKey ownKey) {
        expect(ownKey, 0);
      }

      @Override
      public void expect(PublicKey ownKey, int dueEpoch) {
        super.expect(ownKey, Integer.MAX_VALUE);
      }
    };
  }

  static DirectoryClient staysAlarmed(DirectoryClient sound) {
    return new ForwardingClient(sound) {
      @Override
      public void acknowledge(Bytes ownProof) throws DirectoryException {
        follow(ownProof);
      }
    };
  }

  static DirectoryClient neverCompares(DirectoryClient sound) {
    return new ForwardingClient(sound) {
      @Override
      public void compare(Bytes theirRoot) {}
    };
  }
}
