package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Secret;

/**
 * The four costly operations of the cipher. Each is a function of its arguments alone, so a
 * simulation that repeats them may put a subclass with a memory here. A device never does.
 */
public class Curve25519 {
  public static final Curve25519 DIRECT = new Curve25519();

  protected Curve25519() {}

  public Bytes publicPoint(Secret scalar) {
    byte[] point = new byte[X25519.POINT_SIZE];
    X25519.generatePublicKey(scalar.expose(), 0, point, 0);
    return Bytes.of(point);
  }

  /** Returns nothing if the result is zero. */
  public Optional<Secret> agree(Secret scalar, Bytes point) {
    byte[] shared = new byte[X25519.POINT_SIZE];
    return X25519.calculateAgreement(scalar.expose(), 0, point.toArray(), 0, shared, 0)
        ? Optional.of(Secret.of(shared))
        : Optional.empty();
  }

  public Bytes sign(Identity signer, Bytes message) {
    return Signatures.sign(signer, message);
  }

  public boolean verify(Bytes verificationKey, Bytes message, Bytes signature) {
    return Signatures.verify(verificationKey, message, signature);
  }
}
