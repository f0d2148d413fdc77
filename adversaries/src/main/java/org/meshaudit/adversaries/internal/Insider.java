package org.meshaudit.adversaries.internal;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/** What a white-box adversary knows: the frame format, and the two layers of the cipher. */
public record Insider(Blueprint blueprint, SignThenEncrypt cipher) {
  public static Optional<Insider> of(Target target) {
    return WhiteBox.blueprintOf(target)
        .flatMap(
            known ->
                known.parts().cipher() instanceof SignThenEncrypt layered
                    ? Optional.of(new Insider(known, layered))
                    : Optional.empty());
  }

  public List<Bytes> ciphertexts(List<Sighting> seen) {
    return Traffic.frames(seen).stream()
        .flatMap(frame -> Frame.parse(frame, blueprint.parts().link()).stream())
        .filter(frame -> frame.kind() == Frame.Kind.MESSAGE)
        .map(Frame::body)
        .toList();
  }

  /** Returns the signed layer of a ciphertext that was sealed to {@code receiver}. */
  public Optional<Bytes> unwrap(Identity receiver, Bytes ciphertext) {
    return cipher
        .unwrap(receiver, ciphertext)
        .filter(Aead.Decrypted::authentic)
        .map(Aead.Decrypted::plaintext);
  }

  /** Returns a well-formed plaintext for {@code text}. */
  public Bytes plaintext(Bytes text, long stampMs) {
    return new Envelope(Envelope.DIRECT, stampMs, text).encode(blueprint.parts().plaintextBytes());
  }

  public static Bytes frame(Bytes ciphertext) {
    return new Frame(Frame.Kind.MESSAGE, ciphertext).encode();
  }
}
