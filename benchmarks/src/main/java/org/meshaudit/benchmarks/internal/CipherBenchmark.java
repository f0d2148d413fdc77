package org.meshaudit.benchmarks.internal;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hardened signcryption on one BLE frame, with a real device's randomness. */
@State(Scope.Thread)
public class CipherBenchmark {
  static final Parts PARTS = Parts.hardened(Link.BLE);

  private final Signcryption cipher = PARTS.cipher();
  private final RandomSource random = RandomSource.secure();
  private final Identity alice = cipher.generate(random);
  private final Identity bob = cipher.generate(random);
  private final Identity carol = cipher.generate(random);
  private final Signcryption.Senders friends = id -> Optional.of(alice.publicKey());
  private final Bytes plaintext = Bytes.repeat(1, PARTS.plaintextBytes());
  private final Bytes ciphertext = cipher.seal(alice, bob.publicKey(), plaintext, random);

  @Benchmark
  public Bytes seal() {
    return cipher.seal(alice, bob.publicKey(), plaintext, random);
  }

  @Benchmark
  public Signcryption.Opened open() {
    return cipher.open(bob, friends, ciphertext).orElseThrow();
  }

  /** Most of what a device opens is for somebody else. */
  @Benchmark
  public Optional<Signcryption.Opened> openForeign() {
    return cipher.open(carol, friends, ciphertext);
  }
}
