package org.meshaudit.games.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.cipher.Curve25519;

class JointScalarTest {
  @Property(seed = "1", tries = 500)
  void itsPublicPointIsTheAgreement(@ForAll long seed) {
    Coins coins = Coins.of(seed);
    Secret one = coins.nextSeed();
    Secret other = coins.nextSeed();
    Curve25519 curve = Curve25519.DIRECT;
    assertThat(curve.publicPoint(JointScalar.of(one, other).orElseThrow()).toArray())
        .isEqualTo(curve.agree(one, curve.publicPoint(other)).orElseThrow().expose());
  }
}
