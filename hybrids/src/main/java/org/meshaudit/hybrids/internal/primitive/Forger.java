package org.meshaudit.hybrids.internal.primitive;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.hybrids.internal.primitive.Oracles.Side;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The adversaries of ciphertext integrity. The control is a genuine ciphertext that opens. */
public enum Forger {
  DAMAGE("Mallory flips bits of Alice's ciphertext to Bob, or cuts or extends it."),
  FORWARDING(
      "Mallory takes the outer layer off Alice's ciphertext to her, and wraps the rest for Bob."),
  IMPERSONATION("Mallory seals to Bob with her own secret, and names Alice as the sender."),
  REFLECTION("Mallory hands Alice her own ciphertext to Bob.");

  /**
   * Keys and field elements mostly have this length, and a top bit that decoders like to ignore.
   */
  private static final int FIELD_BYTES = 32;

  private static final String WIN =
      "With no device involved, a ciphertext opened as from an honest user who never sealed it for that receiver: the cipher lacks the ciphertext integrity that the integrity theorem assumes.";

  private final String description;

  Forger(String description) {
    this.description = description;
  }

  public static List<Experiment> experiments(Parts parts) {
    return Stream.of(values())
        .map(
            forger ->
                forger.appliesTo(parts.cipher())
                    ? new Attacking(forger.check(), context -> forger.play(parts, context))
                    : Experiment.skipped(
                        List.of(forger.check()),
                        "It needs a cipher whose two layers can be taken apart."))
        .toList();
  }

  public Check check() {
    return new Check(
        "primitive/integrity-" + name().toLowerCase(Locale.ROOT),
        description,
        Property.AUTHENTICITY,
        Measure.WIN);
  }

  public boolean appliesTo(Signcryption cipher) {
    return this != FORWARDING || cipher instanceof SignThenEncrypt;
  }

  public Trial play(Parts parts, TrialContext context) {
    IntegrityChallenger oracles =
        new IntegrityChallenger(parts.cipher(), context.coins().fork(Purpose.CHALLENGER));
    Coins coins = context.coins().fork(Purpose.ADVERSARY);
    Bytes plaintext = Coins.bytes(coins, parts.plaintextBytes());
    PublicKey alice = oracles.newUser();
    PublicKey bob = oracles.newUser();
    Identity mallory =
        this == FORWARDING || this == IMPERSONATION ? oracles.corrupt(oracles.newUser()) : null;
    Side genuine = new Side(mallory == null ? bob : mallory.publicKey(), plaintext);
    Bytes sealed = oracles.seal(alice, genuine);
    List<Bytes> forgeries =
        switch (this) {
          case DAMAGE -> damage(sealed, coins);
          case FORWARDING ->
              forward(
                  (SignThenEncrypt) parts.cipher(), requireNonNull(mallory), sealed, bob, coins);
          case IMPERSONATION ->
              List.of(
                  impersonate(
                      parts.cipher(),
                      requireNonNull(mallory),
                      alice,
                      new Side(bob, plaintext),
                      coins));
          case REFLECTION -> List.of(sealed);
        };
    boolean won =
        forgeries.stream()
            .anyMatch(forged -> oracles.isForgery(this == REFLECTION ? alice : bob, forged));
    boolean opens =
        !forgeries.isEmpty()
            && (this == FORWARDING
                || oracles.open(genuine.receiver(), oracles::find, sealed).isPresent());
    return new Trial(
        Transcript.offAir(context.opened()),
        Optional.of(WIN).filter(unused -> won),
        Controls.unless(opens, "a genuine ciphertext did not open either"),
        forgeries.size());
  }

  private static List<Bytes> damage(Bytes sealed, Coins coins) {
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
    return List.of(
        sealed.flipBit(coins.nextInt(bits)), sealed.flipBit(coins.nextInt(bits)), atAnEdge);
  }

  private static List<Bytes> forward(
      SignThenEncrypt cipher, Identity mallory, Bytes toMallory, PublicKey bob, Coins coins) {
    return cipher
        .unwrap(mallory, toMallory)
        .filter(Aead.Decrypted::authentic)
        .map(signed -> cipher.wrap(bob, context -> signed.plaintext(), coins))
        .stream()
        .toList();
  }

  /** Claims Alice's key, or proves her own and then writes Alice's id over hers. */
  private static Bytes impersonate(
      Signcryption cipher, Identity mallory, PublicKey alice, Side toBob, Coins coins) {
    if (coins.nextBoolean() && cipher instanceof SignThenEncrypt layered) {
      return layered.wrap(
          toBob.receiver(),
          context -> {
            Bytes signed = layered.authenticator().attach(mallory, context, toBob.plaintext());
            int at = signed.indexOf(id(mallory.publicKey()));
            return at < 0
                ? signed
                : Bytes.concat(signed.slice(0, at), id(alice), signed.slice(at + KeyId.BYTES));
          },
          coins);
    }
    return cipher.seal(
        new Identity(alice, mallory.secret()), toBob.receiver(), toBob.plaintext(), coins);
  }

  private static Bytes id(PublicKey key) {
    return Bytes.of(ByteBuffer.allocate(KeyId.BYTES).putLong(KeyId.of(key).value()).array());
  }
}
