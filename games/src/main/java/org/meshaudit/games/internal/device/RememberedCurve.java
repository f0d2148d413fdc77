package org.meshaudit.games.internal.device;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Curve25519;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signatures;

/**
 * Leaves out the operations whose result is known: twins share their keys and most of their
 * messages, both ends of an agreement get the same secret, and the decoy never verifies. An
 * agreement between two known scalars takes a {@link JointScalar}. A trial goes just as it would
 * otherwise, in half the time. Only a thread that plays trials does this, so that whoever times the
 * cipher times the real work.
 */
public final class RememberedCurve extends Curve25519 {
  public static final Curve25519 CURVE = new RememberedCurve();

  /** The protocol's cipher on this curve. */
  public static final SignThenEncrypt CIPHER = SignThenEncrypt.hardened(CURVE);

  /** Enough for one world of the longest conversation. */
  private static final int CAPACITY = 1 << 15;

  private static final ThreadLocal<@Nullable Map<Bytes, Object>> RESULTS = new ThreadLocal<>();

  RememberedCurve() {}

  /** Runs {@code trials} with a memory of its own. */
  public static void during(Runnable trials) {
    RESULTS.set(
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Bytes, Object> eldest) {
            return size() > CAPACITY;
          }
        });
    try {
      trials.run();
    } finally {
      RESULTS.remove();
    }
  }

  @Override
  public Bytes publicPoint(Secret scalar) {
    return once(
        'p',
        () -> {
          Bytes point = super.publicPoint(scalar);
          Optional.ofNullable(RESULTS.get())
              .ifPresent(results -> results.put(scalarOf(point), scalar));
          return point;
        },
        Bytes.of(scalar.expose()));
  }

  @Override
  public Optional<Secret> agree(Secret scalar, Bytes point) {
    if (RESULTS.get() == null) {
      return super.agree(scalar, point);
    }
    Bytes own = publicPoint(scalar);
    boolean isFirst = own.asBuffer().compareTo(point.asBuffer()) < 0;
    return once('a', () -> agreeAnew(scalar, point), isFirst ? own : point, isFirst ? point : own);
  }

  private Optional<Secret> agreeAnew(Secret scalar, Bytes point) {
    return Optional.ofNullable(RESULTS.get())
        .map(results -> (Secret) results.get(scalarOf(point)))
        .flatMap(other -> JointScalar.of(scalar, other))
        .map(joint -> Secret.of(super.publicPoint(joint).toArray()))
        .or(() -> super.agree(scalar, point));
  }

  /**
   * Returns where a point's scalar is remembered. It is longer than the hashes that name results.
   */
  private static Bytes scalarOf(Bytes point) {
    return Bytes.concat(point, Bytes.repeat(0, 33));
  }

  @Override
  public Bytes sign(Identity signer, Bytes message) {
    return once(
        's',
        () -> super.sign(signer, message),
        Bytes.of(signer.secret().expose()),
        signer.publicKey().bytes(),
        message);
  }

  @Override
  public boolean verify(Bytes verificationKey, Bytes message, Bytes signature) {
    return (RESULTS.get() == null || !signature.equals(Signatures.DECOY))
        && once(
            'v',
            () -> super.verify(verificationKey, message, signature),
            verificationKey,
            message,
            signature);
  }

  /** Returns a remembered result, or works it out. Each operation has a letter of its own. */
  @SuppressWarnings("unchecked")
  public static <T> T once(char letter, Supplier<T> operation, Bytes... arguments) {
    Map<Bytes, Object> results = RESULTS.get();
    if (results == null) {
      return operation.get();
    }
    ByteBuffer encoded =
        ByteBuffer.allocate(
                Character.BYTES
                    + Stream.of(arguments).mapToInt(each -> Integer.BYTES + each.length()).sum())
            .putChar(letter);
    Stream.of(arguments).forEach(each -> encoded.putInt(each.length()).put(each.asBuffer()));
    Bytes name = Sha256.of(Bytes.of(encoded.array()));
    Object result = results.get(name);
    if (result == null) {
      result = operation.get();
      results.put(name, result);
    }
    return (T) result;
  }
}
