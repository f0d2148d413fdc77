package org.meshaudit.games.internal.device;

import org.meshaudit.protocol.internal.cipher.Curve25519;
import java.util.LinkedHashMap;
import org.meshaudit.protocol.Identity;
import java.util.Map;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.Secret;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;
import java.util.stream.Stream;

/**
 * Computes each operation once for both of two twins, which share their keys and most of their
 * messages. The results are the same, and a trial takes far less time. Only a thread that plays
 * trials has a memory, so that whoever times the cipher times the real work.
 */
public final class RememberedCurve extends Curve25519 {
  /** The protocol's cipher on this curve. */
  public static final SignThenEncrypt CIPHER = SignThenEncrypt.hardened(new RememberedCurve());

  /** Enough for one world of the longest conversation. */
  private static final int CAPACITY = 1 << 15;

  private static final ThreadLocal<@Nullable Map<Bytes, Object>> RESULTS = new ThreadLocal<>();

  RememberedCurve() {}

  /** Runs {@code trials} with a memory of its own. */
  public static void during(Runnable trials) {
    RESULTS.set(new LinkedHashMap<>() {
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
    return once(() -> super.publicPoint(scalar), Bytes.of(scalar.expose()));
  }

  @Override
  public Optional<Secret> agree(Secret scalar, Bytes point) {
    return once(() -> super.agree(scalar, point), Bytes.of(scalar.expose()), point);
  }

  @Override
  public Bytes sign(Identity signer, Bytes message) {
    return once(() -> super.sign(signer, message), Bytes.of(signer.secret().expose()), signer.publicKey().bytes(), message, Bytes.EMPTY);
  }

  @Override
  public boolean verify(Bytes verificationKey, Bytes message, Bytes signature) {
    return once(() -> super.verify(verificationKey, message, signature), verificationKey, message, signature);
  }

  /** The number of arguments tells the operation, and so the type of its result. */
  @SuppressWarnings("unchecked")
  private static <T> T once(Supplier<T> operation, Bytes... arguments) {
    Map<Bytes, Object> results = RESULTS.get();
    if (results == null) {
      return operation.get();
    }
    ByteBuffer encoded = ByteBuffer.allocate(Stream.of(arguments).mapToInt(each -> Integer.BYTES + each.length()).sum());
    Stream.of(arguments).forEach(each -> encoded.putInt(each.length()).put(each.asBuffer()));
    return (T) results.computeIfAbsent(Sha256.of(Bytes.of(encoded.array())), unused -> operation.get());
  }
}
