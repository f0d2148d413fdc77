package org.meshaudit.protocol;

/**
 * What friends exchange: an encryption key followed by a verification key.
 *
 * @param bytes the encoding, which is checked when a device befriends it
 */
public record PublicKey(Bytes bytes) {
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 fingerprint");

  /**
   * Returns 30 digits for two people to compare. Finding another key with the same digits takes
   * about 2^99 tries.
   */
  public String fingerprint() {
    return FingerprintDigits.of(LABEL, bytes);
  }
}
