package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bouncycastle.crypto.macs.SipHash;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;

/**
 * The body of a digest or a request: {@code salt (4) | first (2) | last (2) | tag (4)...}. It names
 * messages whose id prefix is from {@code first} to {@code last}, so each frame is useful alone.
 * The salt is new for each digest: tags that collide under one are apart under the next.
 */
record Listing(int salt, int first, int last, List<Integer> tags) {
  private static final int HEADER_BYTES = 8;

  static int capacity(Link link) {
    return (Frame.bodyBytes(link) - HEADER_BYTES) / Integer.BYTES;
  }

  /** Lists {@code ids}, which are in ascending order and not empty. */
  static Listing of(int salt, List<MessageId> ids) {
    return new Listing(
        salt,
        ids.get(0).prefix(),
        ids.get(ids.size() - 1).prefix(),
        ids.stream().map(tagger(salt)).toList());
  }

  /** A tag is the low 32 bits of SipHash-2-4 of the id, keyed with the salt and 12 zero bytes. */
  static Function<MessageId, Integer> tagger(int salt) {
    SipHash hash = new SipHash();
    hash.init(new KeyParameter(ByteBuffer.allocate(16).putInt(salt).array()));
    return id -> {
      hash.update(id.hash().toArray(), 0, id.hash().length());
      return (int) hash.doFinal();
    };
  }

  static Optional<Listing> parse(Bytes body) {
    if (body.length() <= HEADER_BYTES || body.length() % Integer.BYTES != 0) {
      return Optional.empty();
    }
    ByteBuffer in = body.asBuffer();
    int salt = in.getInt();
    int first = in.getChar();
    int last = in.getChar();
    List<Integer> tags = new ArrayList<>();
    while (in.hasRemaining()) {
      tags.add(in.getInt());
    }
    return first <= last ? Optional.of(new Listing(salt, first, last, tags)) : Optional.empty();
  }

  Bytes encode() {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + tags.size() * Integer.BYTES);
    out.putInt(salt).putChar((char) first).putChar((char) last);
    tags.forEach(out::putInt);
    return Bytes.of(out.array());
  }
}
