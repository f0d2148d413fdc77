package org.meshaudit.protocol.internal.directory;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * A verifiable random function: one output for each input, which only the key's holder can find.
 */
public interface Vrf {
  int KEY_BYTES = 33;
  int PROOF_BYTES = 81;

  /** An output of 32 bytes, and its proof. */
  record Evaluation(Bytes output, Bytes proof) {}

  /** The holder of a key. */
  interface Prover {
    Bytes publicKey();

    Evaluation prove(Bytes input);
  }

  Prover prover(Secret secret);

  /** Returns the output if the proof holds. Never throws. */
  Optional<Bytes> verify(Bytes publicKey, Bytes input, Bytes proof);
}
