package org.meshaudit.protocol;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.util.encoders.Base32;
import org.meshaudit.protocol.UnreadableException.Reason;
import org.meshaudit.protocol.internal.Sha256;

/**
 * Bytes as {@code PREFIX1:BASE32}, with a checksum, in the alphabet that QR codes pack tightest.
 */
final class Armor {
  private static final int VERSION = 1;
  private static final int CHECKSUM_BYTES = 4;
  private static final int MAX_CHARACTERS = 4096;
  private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}\\p{Cf}-]");
  private static final Pattern DIGITS = Pattern.compile("[A-Z2-7]{8,}");

  private final String prefix;
  private final String what;
  private final Pattern shape;

  Armor(String prefix, String what) {
    this.prefix = prefix;
    this.what = what;
    shape = Pattern.compile(prefix + "([1-9][0-9]{0,3}):(.*)");
  }

  String encode(Bytes body) {
    String head = prefix + VERSION + ":";
    Bytes checksum = Sha256.of(Bytes.concat(Bytes.utf8(head), body)).slice(0, CHECKSUM_BYTES);
    return head + Base32.toBase32String(Bytes.concat(body, checksum).toArray()).replace("=", "");
  }

  Bytes decode(String text) throws UnreadableException {
    if (text.length() > MAX_CHARACTERS) {
      throw new UnreadableException(
          Reason.WRONG_FORMAT,
          "this is no " + what + ": it is over " + MAX_CHARACTERS + " characters");
    }
    String clean = IGNORED.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
    Matcher parts = shape.matcher(clean);
    if (!parts.matches()) {
      throw new UnreadableException(
          Reason.WRONG_FORMAT,
          "this is no " + what + ": one starts with " + prefix + VERSION + ":");
    }
    if (Integer.parseInt(parts.group(1)) > VERSION) {
      throw new UnreadableException(
          Reason.NEWER_VERSION,
          "this " + what + " has version " + parts.group(1) + "; update the app");
    }
    String digits = parts.group(2);
    if (!DIGITS.matcher(digits).matches()) {
      throw damaged("after the colon it needs the letters A to Z and the digits 2 to 7");
    }
    // Zero digits fill the last block, so that any length decodes; the comparison judges the rest.
    Bytes padded = Bytes.of(Base32.decode(digits + "AAAAAAA".substring(0, -digits.length() & 7)));
    Bytes body = padded.slice(0, digits.length() * 5 / 8 - CHECKSUM_BYTES);
    if (!encode(body).equals(clean)) {
      throw damaged("its checksum does not match");
    }
    return body;
  }

  UnreadableException damaged(String why) {
    return new UnreadableException(
        Reason.DAMAGED, "this " + what + " is damaged: " + why + "; scan or copy it again");
  }
}
