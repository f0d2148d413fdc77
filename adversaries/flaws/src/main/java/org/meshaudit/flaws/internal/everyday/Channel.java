package org.meshaudit.flaws.internal.everyday;

import java.util.Optional;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.modes.ChaCha20Poly1305;
import org.bouncycastle.crypto.params.AEADParameters;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.protocol.Bytes;

/** One session between two friends. A body is a counter, and then ChaCha20-Poly1305 under it. */
final class Channel {
  static final int TEXT_BYTES = 100;
  private static final int TAG_BYTES = 16;
  private static final int SHORT_TAG_BYTES = 2;

  private final Variation variation;
  private final byte[] outgoing;
  private final byte[] incoming;
  int counter;

  /** Takes what both sides agreed on, and their ephemeral keys. */
  Channel(Variation variation, Bytes agreed, Bytes own, Bytes other) {
    this(
        variation,
        mac(agreed, variation == Variation.ONE_KEY ? Bytes.EMPTY : own).toArray(),
        mac(agreed, variation == Variation.ONE_KEY ? Bytes.EMPTY : other).toArray());
  }

  private Channel(Variation variation, byte[] outgoing, byte[] incoming) {
    this.variation = variation;
    this.outgoing = outgoing;
    this.incoming = incoming;
  }

  static Bytes mac(Bytes key, Bytes data) {
    HMac mac = new HMac(new SHA256Digest());
    mac.init(new KeyParameter(key.toArray()));
    mac.update(data.toArray(), 0, data.length());
    byte[] tag = new byte[mac.getMacSize()];
    mac.doFinal(tag, 0);
    return Bytes.of(tag);
  }

  Datagram seal(int type, Bytes from, Bytes to, Bytes plaintext) {
    Datagram header = new Datagram(type, from, to, Datagram.number(counter++));
    return new Datagram(type, from, to, Bytes.concat(header.body(), encrypt(header, plaintext)));
  }

  /** Returns the receipt for a text, which holds its id and as many zeros. */
  Datagram answer(Datagram text, Bytes id) {
    Bytes plaintext = Bytes.concat(id, Bytes.repeat(0, id.length()));
    if (variation != Variation.MIRRORED_RECEIPT) {
      return seal(Datagram.RECEIPT, text.to(), text.from(), plaintext);
    }
    Datagram header =
        new Datagram(Datagram.RECEIPT, text.to(), text.from(), text.body().slice(0, Integer.BYTES));
    return new Datagram(
        header.type(),
        header.from(),
        header.to(),
        Bytes.concat(header.body(), run(true, header, plaintext).orElseThrow()));
  }

  Optional<Bytes> open(Datagram datagram) {
    Bytes body = datagram.body();
    if (body.length() < Integer.BYTES + tagBytes()) {
      return Optional.empty();
    }
    Datagram header =
        new Datagram(datagram.type(), datagram.from(), datagram.to(), body.slice(0, Integer.BYTES));
    Bytes sealed = body.slice(Integer.BYTES);
    if (tagBytes() == TAG_BYTES) {
      return run(false, header, sealed);
    }
    // The library checks whole tags only. A stream cipher undoes itself, so seal twice and compare.
    int length = sealed.length() - SHORT_TAG_BYTES;
    Channel mirror = new Channel(variation, /* outgoing= */ incoming, /* incoming= */ outgoing);
    Bytes plaintext = mirror.encrypt(header, sealed.slice(0, length)).slice(0, length);
    return Optional.of(plaintext)
        .filter(unused -> mirror.encrypt(header, plaintext).equals(sealed));
  }

  private int tagBytes() {
    return variation == Variation.SLOW_READER_SHORT_TAG
            || variation == Variation.FRAGMENTED_SHORT_TAG
        ? SHORT_TAG_BYTES
        : TAG_BYTES;
  }

  private Bytes encrypt(Datagram header, Bytes plaintext) {
    return run(true, header, plaintext).orElseThrow().slice(0, plaintext.length() + tagBytes());
  }

  private Optional<Bytes> run(boolean seals, Datagram header, Bytes input) {
    Bytes count = header.body().slice(variation == Variation.SHORT_COUNTER ? Integer.BYTES - 1 : 0);
    Bytes nonce = Bytes.concat(Bytes.repeat(0, 12 - count.length()), count);
    Bytes covered =
        switch (variation) {
          case UNSIGNED_GREETING -> header.bytes().slice(0, 1);
          case UNTYPED_SEAL -> header.bytes().slice(1);
          default -> header.bytes();
        };
    boolean isMirrored =
        variation == Variation.MIRRORED_RECEIPT && header.type() == Datagram.RECEIPT;
    ChaCha20Poly1305 cipher = new ChaCha20Poly1305();
    cipher.init(
        seals,
        new AEADParameters(
            new KeyParameter(seals != isMirrored ? outgoing : incoming),
            8 * TAG_BYTES,
            nonce.toArray(),
            covered.toArray()));
    byte[] output = new byte[cipher.getOutputSize(input.length())];
    try {
      cipher.doFinal(output, cipher.processBytes(input.toArray(), 0, input.length(), output, 0));
      return Optional.of(Bytes.of(output));
    } catch (InvalidCipherTextException e) {
      return Optional.empty();
    }
  }
}
