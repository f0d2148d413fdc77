package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;

/** The inner layer of a signcryption, which proves who wrote a plaintext. */
public interface Authenticator {
  /** The outer layer, which a proof may be tied to. */
  record Context(PublicKey receiver, Bytes header) {}

  int overhead();

  /** Returns the plaintext with its proof. */
  Bytes attach(Identity sender, Context context, Bytes plaintext);

  /** Checks a proof, with the same operations whether or not {@code inner} is authentic. */
  Optional<Signcryption.Opened> check(
      Signcryption.Senders senders, Context context, Aead.Decrypted inner);
}
