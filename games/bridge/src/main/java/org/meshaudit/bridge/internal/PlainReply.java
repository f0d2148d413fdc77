package org.meshaudit.bridge.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * Reads the replies that make up nearly all of an audit in one pass, with no tree and no strings.
 * It takes only a well-formed line with known fields and no escapes. For any other it returns
 * nothing, and {@link JsonFields} decides what that line means or what is wrong with it.
 */
final class PlainReply {
  private final byte[] line;
  private int at;

  /** Once false, nothing more is taken, so every loop ends. */
  private boolean plain = true;

  private PlainReply(byte[] line) {
    this.line = line;
  }

  /** Reads {@code {}}, which says that a request was accepted. */
  static Optional<Boolean> accepted(byte[] line) {
    PlainReply reply = new PlainReply(line);
    reply.expect("{");
    reply.expect("}");
    return reply.ifWhole(true);
  }

  static Optional<PublicKey> publicKey(byte[] line) {
    PlainReply reply = new PlainReply(line);
    reply.expect("{");
    reply.expect("\"publicKey\"");
    reply.expect(":");
    PublicKey key = new PublicKey(reply.hex());
    reply.expect("}");
    return reply.ifWhole(key);
  }

  static Optional<Step> step(byte[] line) {
    PlainReply reply = new PlainReply(line);
    List<Bytes> broadcast = List.of();
    List<Mail> sent = List.of();
    List<Mail> delivered = List.of();
    for (boolean more = reply.opens("{", "}"); more; more = reply.continues("}")) {
      if (reply.field("\"broadcast\"")) {
        broadcast = reply.frames();
      } else if (reply.field("\"sent\"")) {
        sent = reply.mail("\"to\"");
      } else if (reply.field("\"delivered\"")) {
        delivered = reply.mail("\"from\"");
      } else {
        reply.plain = false;
      }
    }
    return reply.ifWhole(new Step(broadcast, sent, delivered));
  }

  private List<Bytes> frames() {
    if (!opensList()) {
      return List.of();
    }
    List<Bytes> frames = new ArrayList<>();
    do {
      frames.add(hex());
    } while (continues("]"));
    return frames;
  }

  private List<Mail> mail(String peerField) {
    if (!opensList()) {
      return List.of();
    }
    List<Mail> mail = new ArrayList<>();
    do {
      Mail one = oneMail(peerField);
      if (one == null) {
        plain = false;
      } else {
        mail.add(one);
      }
    } while (continues("]"));
    return mail;
  }

  private @Nullable Mail oneMail(String peerField) {
    Bytes peer = null;
    Bytes text = null;
    Bytes ciphertext = null;
    for (boolean more = opens("{", "}"); more; more = continues("}")) {
      if (field(peerField)) {
        peer = hex();
      } else if (field("\"text\"")) {
        text = hex();
      } else if (field("\"ciphertext\"")) {
        ciphertext = hex();
      } else {
        plain = false;
      }
    }
    return peer == null || text == null || ciphertext == null
        ? null
        : new Mail(new PublicKey(peer), text, ciphertext);
  }

  private Bytes hex() {
    expect("\"");
    int start = at;
    int end = start;
    while (end < line.length && HexFormat.isHexDigit(line[end])) {
      end++;
    }
    plain &= end < line.length && line[end] == '"' && (end - start) % 2 == 0;
    if (!plain) {
      return Bytes.EMPTY;
    }
    byte[] bytes = new byte[(end - start) / 2];
    for (int i = 0; i < bytes.length; i++) {
      int high = HexFormat.fromHexDigit(line[start + 2 * i]);
      bytes[i] = (byte) (high << 4 | HexFormat.fromHexDigit(line[start + 2 * i + 1]));
    }
    at = end + 1;
    return Bytes.of(bytes);
  }

  private boolean field(String quotedName) {
    boolean found = take(quotedName);
    if (found) {
      expect(":");
    }
    return found;
  }

  private boolean opensList() {
    return !take("null") && opens("[", "]");
  }

  /** Returns whether a first item follows. */
  private boolean opens(String open, String close) {
    expect(open);
    return !take(close);
  }

  /** Returns whether another item follows. */
  private boolean continues(String close) {
    if (take(",")) {
      return true;
    }
    expect(close);
    return false;
  }

  private void expect(String token) {
    plain = take(token);
  }

  private boolean take(String token) {
    skipSpace();
    if (!plain || at + token.length() > line.length) {
      return false;
    }
    for (int i = 0; i < token.length(); i++) {
      if (line[at + i] != token.charAt(i)) {
        return false;
      }
    }
    at += token.length();
    return true;
  }

  private void skipSpace() {
    while (at < line.length && (line[at] == ' ' || line[at] == '\r')) {
      at++;
    }
  }

  private <T> Optional<T> ifWhole(T value) {
    skipSpace();
    return plain && at == line.length ? Optional.of(value) : Optional.empty();
  }
}
