package org.meshaudit.protocol;

import java.util.Optional;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/**
 * What people exchange to become friends. To file a friend under a private name, add their own card
 * and then a new one with the same key: {@link Device#introduce} passes the first name on.
 *
 * @param name 1 to 32 bytes of UTF-8, without control or direction characters
 */
public record ContactCard(String name, PublicKey key) {
  private static final int KEY_BYTES = 64;
  private static final Armor ARMOR = new Armor("MESHCARD", "contact card");

  /** Throws {@link RefusedException} for a name that is not allowed. */
  public ContactCard {
    Names.check(name);
  }

  /** Reads {@link #toText}, in either letter case and with any white space. */
  public static ContactCard parse(String text) throws UnreadableException {
    Bytes body = ARMOR.decode(text);
    if (body.length() > KEY_BYTES) {
      PublicKey key = new PublicKey(body.slice(0, KEY_BYTES));
      Optional<String> name = Names.decode(body.slice(KEY_BYTES));
      if (name.isPresent() && SignThenEncrypt.HARDENED.accepts(key)) {
        return new ContactCard(name.get(), key);
      }
    }
    throw ARMOR.damaged("it holds no valid key and name");
  }

  /** Returns the card as one line with a checksum, to copy or to put in a {@link QrCode}. */
  public String toText() {
    return ARMOR.encode(Bytes.concat(key.bytes(), Bytes.utf8(name)));
  }
}
