package org.meshaudit.phases.internal.attack;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.directory.Vrf;

/** Gives the answers of another VRF, which is deterministic, and computes each only once. */
final class RememberedVrf implements Vrf {
  private static final int MOST_KEYS = 64;

  private record Claim(Bytes publicKey, Bytes input, Bytes proof) {}

  private record RememberedProver(Prover real, Map<Bytes, Evaluation> known) implements Prover {
    @Override
    public Bytes publicKey() {
      return real.publicKey();
    }

    @Override
    public Evaluation prove(Bytes input) {
      return known.computeIfAbsent(input, real::prove);
    }
  }

  private final Vrf real;
  private final Map<Secret, Prover> provers = new ConcurrentHashMap<>();
  private final Map<Claim, Optional<Bytes>> verdicts = new ConcurrentHashMap<>();

  RememberedVrf(Vrf real) {
    this.real = real;
  }

  @Override
  public Prover prover(Secret secret) {
    if (provers.size() > MOST_KEYS) {
      provers.clear();
    }
    return provers.computeIfAbsent(
        secret, key -> new RememberedProver(real.prover(key), new ConcurrentHashMap<>()));
  }

  @Override
  public Optional<Bytes> verify(Bytes publicKey, Bytes input, Bytes proof) {
    return verdicts.computeIfAbsent(
        new Claim(publicKey, input, proof), claim -> real.verify(publicKey, input, proof));
  }
}
