package org.meshaudit.hybrids.internal.primitive;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The adversaries of ciphertext integrity. They share one set of queries. */
enum Forger {
  DAMAGE(
      "integrity-damage",
      "Mallory flips bits of Alice's ciphertext to Bob, or cuts or extends it."),
  FORWARDING(
      "integrity-forwarding",
      "Mallory takes the outer layer off Alice's ciphertext to her, and wraps the rest for Bob."),
  IMPERSONATION(
      "integrity-impersonation",
      "Mallory seals to Bob with her own secret, and names Alice as the sender."),
  REFLECTION("integrity-reflection", "Mallory hands Alice her own ciphertext to Bob.");

  /**
   * Keys and field elements mostly have this length, and a top bit that decoders like to ignore.
   */
  private static final int FIELD_BYTES = 32;

  /** What the adversary holds: Mallory's keys, and Alice's ciphertexts of one plaintext. */
  record Loot(
      PublicKey alice,
      PublicKey bob,
      Identity mallory,
      Bytes plaintext,
      Bytes toBob,
      Bytes toMallory) {}

  /** A ciphertext, and who is to open it. */
  record Candidate(PublicKey receiver, Bytes ciphertext) {}

  private final String name;
  private final String description;

  Forger(String name, String description) {
    this.name = name;
    this.description = description;
  }

  Check check() {
    return new Check("primitive/" + name, description, Measure.WIN);
  }

  boolean appliesTo(Signcryption cipher) {
    return this != FORWARDING || cipher instanceof SignThenEncrypt;
  }

  static Loot ask(Oracles oracles, Bytes plaintext) {
    PublicKey alice = oracles.newUser();
    PublicKey bob = oracles.newUser();
    PublicKey mallory = oracles.newUser();
    return new Loot(
        alice,
        bob,
        oracles.corrupt(mallory),
        plaintext,
        oracles.seal(alice, new Oracles.Side(bob, plaintext)),
        oracles.seal(alice, new Oracles.Side(mallory, plaintext)));
  }

  List<Candidate> forge(Signcryption cipher, Loot loot, Coins coins) {
    Stream<Bytes> ciphertexts =
        switch (this) {
          case DAMAGE -> damage(loot.toBob(), coins);
          case FORWARDING -> forward((SignThenEncrypt) cipher, loot, coins).stream();
          case IMPERSONATION -> Stream.of(impersonate(cipher, loot, coins));
          case REFLECTION -> Stream.of(loot.toBob());
        };
    PublicKey receiver = this == REFLECTION ? loot.alice() : loot.bob();
    return ciphertexts.map(ciphertext -> new Candidate(receiver, ciphertext)).toList();
  }

  private static Stream<Bytes> damage(Bytes sealed, Coins coins) {
    int bits = 8 * sealed.length();
    int fieldEnd =
        8 * FIELD_BYTES * (1 + coins.nextInt(Math.max(1, sealed.length() / FIELD_BYTES)));
    Bytes atAnEdge =
        switch (coins.nextInt(4)) {
          case 0 -> sealed.flipBit(Math.min(bits, fieldEnd) - 1);
          case 1 -> sealed.flipBit(bits - 1 - coins.nextInt(8));
          case 2 -> sealed.slice(0, sealed.length() - 1);
          default -> Bytes.concat(sealed, Bytes.repeat(0, 1));
        };
    return Stream.of(
        sealed.flipBit(coins.nextInt(bits)), sealed.flipBit(coins.nextInt(bits)), atAnEdge);
  }

  private static Optional<Bytes> forward(SignThenEncrypt cipher, Loot loot, Coins coins) {
    return cipher
        .unwrap(loot.mallory(), loot.toMallory())
        .map(signed -> cipher.wrap(loot.bob(), context -> signed.plaintext(), coins));
  }

  /** Claims Alice's key, or proves her own and then writes Alice's id over hers. */
  private static Bytes impersonate(Signcryption cipher, Loot loot, Coins coins) {
    if (coins.nextBoolean() && cipher instanceof SignThenEncrypt layered) {
      return layered.wrap(
          loot.bob(),
          context ->
              rename(
                  layered.authenticator().attach(loot.mallory(), context, loot.plaintext()), loot),
          coins);
    }
    return cipher.seal(
        new Identity(loot.alice(), loot.mallory().secret()), loot.bob(), loot.plaintext(), coins);
  }

  private static Bytes rename(Bytes signed, Loot loot) {
    int at = signed.indexOf(id(loot.mallory().publicKey()));
    return at < 0
        ? signed
        : Bytes.concat(signed.slice(0, at), id(loot.alice()), signed.slice(at + KeyId.BYTES));
  }

  private static Bytes id(PublicKey key) {
    return Bytes.of(ByteBuffer.allocate(KeyId.BYTES).putLong(KeyId.of(key).value()).array());
  }
}
