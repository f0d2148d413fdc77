package org.meshaudit.games.internal.device;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.mailbox.Envelope;
import org.meshaudit.protocol.internal.relay.Relay;

/** What the holder of a device's keys can do with a cipher that signs and then encrypts. */
public record OuterLayer(SignThenEncrypt cipher, DeviceParts holder) {
  /** Returns nothing if the cipher's layers cannot be taken apart. */
  public static Optional<OuterLayer> of(DeviceParts holder) {
    return holder.parts().cipher() instanceof SignThenEncrypt layered
        ? Optional.of(new OuterLayer(layered, holder))
        : Optional.empty();
  }

  public Optional<Bytes> unwrap(Bytes ciphertext) {
    return cipher
        .unwrap(holder.identity(), ciphertext)
        .filter(Aead.Decrypted::authentic)
        .map(Aead.Decrypted::plaintext);
  }

  public List<Bytes> wrap(PublicKey to, Bytes inner) {
    return wrap(to, context -> inner, inner);
  }

  /** Signs {@code text} with the holder's secret under the key {@code as}, and edits the result. */
  public List<Bytes> seal(
      PublicKey as, PublicKey to, Bytes text, long nowMs, UnaryOperator<Bytes> edit) {
    Bytes plaintext =
        new Envelope(Envelope.DIRECT, nowMs, text).encode(holder.parts().plaintextBytes());
    Identity signer = new Identity(as, holder.identity().secret());
    return wrap(
        to,
        context -> edit.apply(cipher.authenticator().attach(signer, context, plaintext)),
        plaintext);
  }

  /** A new relay does the framing, which differs between targets. */
  private List<Bytes> wrap(
      PublicKey to, Function<Authenticator.Context, Bytes> inner, Bytes label) {
    if (!cipher.accepts(to)) {
      return List.of();
    }
    Coins coins = holder.coins().fork(label.hex());
    Bytes ciphertext = cipher.wrap(to, inner, coins);
    Relay relay = holder.parts().relays().create(holder.parts().link(), holder.timing(), 0, coins);
    relay.originate(0, ciphertext);
    return relay.transmit(0).stream().filter(frame -> frame.contains(ciphertext)).toList();
  }
}
