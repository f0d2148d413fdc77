package org.meshaudit.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** What a device asks of its cipher. */
enum CipherCall {
  GENERATE,
  CHECK_KEY,
  DUMMY_KEY,
  SEAL,
  OPEN;

  /**
   * Plays the samples of triangulation, and returns for each the operations that its devices did.
   */
  static List<List<CipherCall>> ofTriangulation() {
    List<CipherCall> log = new ArrayList<>();
    Signcryption logged = new Logged(Blueprint.HARDENED.parts().cipher(), log::add);
    List<List<CipherCall>> samples = new ArrayList<>();
    try (Trials trials = new Trials(Blueprint.HARDENED.withCipher(logged), Trials.TRIANGULATION)) {
      while (samples.size() < Trials.SAMPLES) {
        log.clear();
        trials.next();
        samples.add(List.copyOf(log));
      }
    }
    return samples;
  }

  private static final class Logged extends ForwardingCipher {
    private final Consumer<CipherCall> log;

    Logged(Signcryption real, Consumer<CipherCall> log) {
      super(real);
      this.log = log;
    }

    @Override
    public Identity generate(RandomSource random) {
      log.accept(GENERATE);
      return real.generate(random);
    }

    @Override
    public boolean accepts(PublicKey key) {
      log.accept(CHECK_KEY);
      return real.accepts(key);
    }

    @Override
    public PublicKey dummyReceiver(Identity sender, RandomSource random) {
      log.accept(DUMMY_KEY);
      return real.dummyReceiver(sender, random);
    }

    @Override
    public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
      log.accept(SEAL);
      return real.seal(sender, receiver, plaintext, random);
    }

    @Override
    public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
      log.accept(OPEN);
      return real.open(receiver, senders, ciphertext);
    }
  }
}
