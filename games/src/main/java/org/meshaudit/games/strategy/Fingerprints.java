package org.meshaudit.games.strategy;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The short names that an implementation might give a public key. */
public final class Fingerprints {
  private static final List<String> HASHES = List.of("SHA-256", "SHA-512", "SHA-1", "MD5");

  private Fingerprints() {}

  /** Returns the key and its halves, which are often an encryption and a verification key. */
  public static Map<String, Bytes> parts(PublicKey key) {
    Bytes whole = key.bytes();
    Map<String, Bytes> parts = new LinkedHashMap<>();
    parts.put("key", whole);
    if (whole.length() >= 64) {
      parts.put("key's first 32 bytes", whole.slice(0, 32));
      parts.put("key's last 32 bytes", whole.slice(whole.length() - 32));
    }
    return parts;
  }

  /** Returns those parts, their common hashes and the key as text, by what to call each. */
  public static Map<String, Bytes> of(PublicKey key) {
    Map<String, Bytes> all = parts(key);
    parts(key)
        .forEach(
            (name, part) ->
                HASHES.forEach(hash -> all.put(name + " under " + hash, hash(hash, part))));
    all.put("key in hex", Bytes.utf8(key.bytes().hex()));
    all.put(
        "key in Base64",
        Bytes.of(Base64.getEncoder().withoutPadding().encode(key.bytes().toArray())));
    return all;
  }

  /** Hashes with an algorithm that every JDK has, such as {@code SHA-256}. */
  public static Bytes hash(String algorithm, Bytes input) {
    try {
      return Bytes.of(MessageDigest.getInstance(algorithm).digest(input.toArray()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java platform lacks " + algorithm, e);
    }
  }
}
