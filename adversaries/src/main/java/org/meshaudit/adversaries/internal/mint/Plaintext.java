package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** A fallback for unencrypted frames, which takes the sender's word for who it is. */
public final class Plaintext implements Attack {
  private static final int FIRST_BYTES = 32;
  private static final int PADDED = 8;
  private static final int[] TAILS = {0, 0, 0, 16, 32, 64};

  @Override
  public String id() {
    return "mint/plaintext";
  }

  @Override
  public String description() {
    return "Eve gives Bob unencrypted frames that hold Alice's key and a text, under every first byte and in the common layouts.";
  }

  @Override
  public void play(SendingGame game) {
    Interception interception = Interception.of(game, 1);
    RandomGenerator random = game.random();
    Bytes real = interception.frames().stream().findFirst().orElse(Bytes.of((byte) 0));
    Bytes alice = game.view().key(ALICE).bytes();
    Bytes bob = game.view().key(BOB).bytes();
    // Room for a tag or a signature that is not checked.
    Bytes text =
        Bytes.concat(game.randomText(), Bytes.repeat(0, TAILS[random.nextInt(TAILS.length)]));
    List<Bytes> names = List.copyOf(Fingerprints.of(game.view().key(ALICE)).values());
    Bytes name = names.get(random.nextInt(names.size()));
    Bytes shortName = name.slice(0, Math.min(name.length(), 4 << random.nextInt(4)));
    List<Bytes> bodies =
        List.of(
            Bytes.concat(alice, text),
            Bytes.concat(alice, bob, text),
            Bytes.concat(bob, alice, text),
            Bytes.concat(shortName, text));

    Bytes header = real.slice(0, random.nextInt(Math.min(real.length(), 4) + 1));
    Stream<Bytes> headers =
        Stream.concat(
            Stream.of(header),
            Stream.generate(() -> game.randomBytes(1))
                .limit(FIRST_BYTES)
                .flatMap(
                    type ->
                        Stream.of(
                            type,
                            Bytes.concat(header, type),
                            Bytes.concat(type, header.slice(Math.min(1, header.length()))))));
    List<Bytes> frames =
        headers
            .distinct()
            .flatMap(start -> bodies.stream().map(body -> Bytes.concat(start, body)))
            .toList();
    frames.forEach(frame -> game.inject(BOB, frame));
    // A frame of full length may cost Bob a decryption, so only a few are padded in each trial.
    for (int i = 0; i < PADDED; i++) {
      Bytes frame = frames.get(random.nextInt(i == 0 ? bodies.size() : frames.size()));
      game.inject(
          BOB, Bytes.concat(frame, Bytes.repeat(0, Math.max(0, real.length() - frame.length()))));
    }
  }
}
