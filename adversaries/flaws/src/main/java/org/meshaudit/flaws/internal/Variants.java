package org.meshaudit.flaws.internal;

import org.meshaudit.flaws.internal.cipher.Labelled;
import org.meshaudit.flaws.internal.cipher.Packed;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

/** The protocol with one of its parts swapped: what the lists of flaws are written in. */
final class Variants {
  static final Blueprint HARDENED = Blueprint.HARDENED;
  static final Blueprint FLOODING = flooding(SimpleRelay.FACTORY);
  static final SignThenEncrypt CIPHER = RememberedCurve.CIPHER;

  private Variants() {}

  static Blueprint flooding(Relay.Factory relays) {
    return HARDENED.withRelays(relays, 1, false);
  }

  static Blueprint layers(Aead aead, Authenticator authenticator) {
    return HARDENED.withCipher(new SignThenEncrypt(CIPHER.kem(), aead, authenticator));
  }

  static Blueprint labelled(int length, Labelled.Labeller labeller) {
    return HARDENED.withCipher(new Labelled(length, labeller));
  }

  static Blueprint packed(Packed cipher) {
    return HARDENED.withCipher(cipher).wrapped(FrameFlaws::unpadded);
  }

  static Blueprint withoutReplayGuard(Blueprint blueprint) {
    return blueprint.withParts(blueprint.parts().withReplayGuards(() -> stampMs -> true));
  }
}
