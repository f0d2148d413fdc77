package org.meshaudit.hybrids.internal.primitive;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The challenger of CPA security and of key anonymity. */
public final class SecrecyChallenger extends CipherChallenger implements Oracles.LeftOrRight {
  private final Assumption game;
  private final boolean b;
  private final Set<PublicKey> challenged = new HashSet<>();
  private boolean malformed;

  public SecrecyChallenger(Assumption game, Signcryption cipher, boolean b, RandomSource coins) {
    super(cipher, coins);
    this.game = game;
    this.b = b;
  }

  @Override
  public Bytes challenge(PublicKey sender, Side zero, Side one) {
    malformed |= !game.allows(zero, one);
    if (!zero.equals(one)) {
      challenged.add(zero.receiver());
      challenged.add(one.receiver());
    }
    return seal(sender, b ? one : zero);
  }

  /** Returns the rule that the adversary broke, if any. That makes the output 0. */
  public Optional<String> abort() {
    return Controls.unless(
        !malformed && challenged.stream().allMatch(this::isHonest),
        "a challenge fits its game, and goes to honest users");
  }
}
