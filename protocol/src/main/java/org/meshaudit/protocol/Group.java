package org.meshaudit.protocol;

import java.security.SecureRandom;
import org.meshaudit.protocol.internal.Names;

/**
 * A shared key. Whoever holds it reads the group's messages, and writes to the group under their
 * own key. Nobody can be removed: make a new group instead.
 *
 * @param name a label under the rules of {@link ContactCard}; only the key identifies the group
 */
public record Group(String name, Secret key) {
  private static final int KEY_BYTES = 32;
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 group fingerprint");
  private static final Armor ARMOR = new Armor("MESHGROUP", "group key");

  /** Throws {@link RefusedException} for a name that is not allowed or a key not of 32 bytes. */
  public Group {
    Names.check(name);
    if (key.expose().length != KEY_BYTES) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_KEY, "a group key has " + KEY_BYTES + " bytes");
    }
  }

  /** Makes a group with a new key from {@link SecureRandom}. */
  public static Group generate(String name) {
    byte[] key = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(key);
    return new Group(name, Secret.of(key));
  }

  /** Reads {@link #toSecretText}, in either letter case and with any white space. */
  public static Group parse(String text) throws UnreadableException {
    Bytes body = ARMOR.decode(text);
    String name =
        Names.decode(body.slice(Math.min(KEY_BYTES, body.length())))
            .orElseThrow(() -> ARMOR.damaged("it holds no valid key and name"));
    return new Group(name, Secret.of(body.slice(0, KEY_BYTES).toArray()));
  }

  /** Returns 30 digits that members can compare. They depend on the key alone, and hide it. */
  public String fingerprint() {
    return FingerprintDigits.of(LABEL, Bytes.of(key.expose()));
  }

  /** Returns key and name as one line, for agreeing on the group in person. */
  public String toSecretText() {
    return ARMOR.encode(Bytes.concat(Bytes.of(key.expose()), Bytes.utf8(name)));
  }
}
