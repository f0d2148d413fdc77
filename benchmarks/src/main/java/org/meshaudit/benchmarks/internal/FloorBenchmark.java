package org.meshaudit.benchmarks.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The Bouncy Castle calls that a trial of triangulation cannot do without, in the same order, on
 * bare arrays. AES-GCM, hashing and randomness are the JDK's, and count as overhead.
 */
@State(Scope.Thread)
public class FloorBenchmark {
  /** Verification takes variable time, so on one input the branch predictor would flatter it. */
  private static final int INPUTS = 256;

  /** A label of 22 bytes, two public keys and a header come before the plaintext. */
  private static final int SIGNED_BYTES =
      22 + 64 + 64 + 32 + CipherBenchmark.PARTS.plaintextBytes();

  private final List<List<CipherCall>> samples = CipherCall.ofTriangulation();
  private final byte[][] secrets = new byte[INPUTS][32];
  private final byte[][] points = new byte[INPUTS][32];
  private final byte[][] verificationKeys = new byte[INPUTS][32];
  private final byte[][] signatures = new byte[INPUTS][64];
  private final byte[] message = new byte[SIGNED_BYTES];
  private final byte[] info = new byte[16 + 32 + 32];
  private final byte[] shared = new byte[32];
  private final byte[] output = new byte[64];
  private final HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
  private int sample;
  private int input;

  public FloorBenchmark() {
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < INPUTS; i++) {
      random.nextBytes(secrets[i]);
      X25519.generatePublicKey(secrets[i], 0, points[i], 0);
      Ed25519.generatePublicKey(secrets[i], 0, verificationKeys[i], 0);
      Ed25519.sign(
          secrets[i], 0, verificationKeys[i], 0, message, 0, message.length, signatures[i], 0);
    }
  }

  @Benchmark
  @OperationsPerInvocation(2)
  public byte[] triangulation() {
    for (CipherCall operation : samples.get(sample++ % samples.size())) {
      input = (input + 1) % INPUTS;
      if (!perform(operation, secrets[input], verificationKeys[input])) {
        throw new IllegalStateException(operation + " gave up before its work was done");
      }
    }
    return output;
  }

  private boolean perform(CipherCall operation, byte[] secret, byte[] key) {
    return switch (operation) {
      case GENERATE -> {
        X25519.generatePublicKey(secret, 0, output, 0);
        Ed25519.generatePublicKey(secret, 0, output, 32);
        yield true;
      }
      case CHECK_KEY -> Ed25519.validatePublicKeyPartial(key, 0);
      case DUMMY_KEY -> {
        X25519.generatePublicKey(secret, 0, output, 0);
        yield true;
      }
      case SEAL -> {
        X25519.generatePublicKey(secret, 0, output, 0);
        Ed25519.sign(secret, 0, key, 0, message, 0, message.length, output, 0);
        yield agreeAndDerive(secret);
      }
      case OPEN ->
          agreeAndDerive(secret)
              && Ed25519.validatePublicKeyPartial(signatures[input], 0)
              && Ed25519.verify(signatures[input], 0, key, 0, message, 0, message.length);
    };
  }

  private boolean agreeAndDerive(byte[] secret) {
    boolean agreed =
        X25519.calculateAgreement(secret, 0, points[(input + 1) % INPUTS], 0, shared, 0);
    hkdf.init(new HKDFParameters(shared, null, info));
    hkdf.generateBytes(output, 0, Aead.KEY_BYTES);
    return agreed;
  }
}
