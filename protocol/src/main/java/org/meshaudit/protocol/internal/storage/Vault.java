package org.meshaudit.protocol.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Set;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.UnreadableException.Reason;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.Unicode13;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.AesGcm;

/**
 * Passphrase encryption: {@code magic | version | cost | salt | ciphertext | checksum}. The
 * checksum needs no key, which tells a damaged file from a wrong passphrase; it protects against
 * nobody.
 */
public final class Vault {
  /** Argon2id's parameters. */
  public record Cost(int memoryKib, int passes, int lanes) {
    /** RFC 9106's recommendation where memory is short. */
    public static final Cost DEFAULT = new Cost(64 * 1024, 3, 4);

    /** Keeps a crafted file from exhausting memory or time. */
    private boolean bearable() {
      return lanes >= 1
          && lanes <= 16
          && passes >= 1
          && passes <= 8
          && memoryKib >= 8 * lanes
          && memoryKib <= 256 * 1024;
    }
  }

  /** What a file holds, and the version of its layout. */
  public record Contents(int version, Secret bytes) {}

  private static final Bytes MAGIC = Bytes.utf8("MESHSAVE");
  public static final int VERSION = 2;
  private static final int VERSION_AT = 8;
  private static final int COST_AT = 9;
  private static final int SALT_AT = 15;
  private static final int HEADER_BYTES = 31;
  private static final int CHECKSUM_BYTES = 32;
  private static final int MAX_BYTES = 4 << 20;
  private static final Aead AEAD = new AesGcm();

  private Vault() {}

  public static Bytes seal(Secret contents, char[] passphrase, Cost cost, RandomSource random) {
    if (passphrase.length == 0) {
      throw new RefusedException(RefusedException.Reason.EMPTY_PASSPHRASE, "choose a passphrase");
    }
    byte[] salt = new byte[HEADER_BYTES - SALT_AT];
    random.nextBytes(salt);
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES).put(MAGIC.toArray()).put((byte) VERSION);
    out.putInt(cost.memoryKib()).put((byte) cost.passes()).put((byte) cost.lanes()).put(salt);
    Bytes header = Bytes.of(out.array());
    Secret key = stretch(compose(passphrase), cost, Bytes.of(salt));
    Bytes body = Bytes.concat(header, AEAD.encrypt(key, header, Bytes.of(contents.expose())));
    return Bytes.concat(body, Sha256.of(body));
  }

  public static Contents open(Bytes file, char[] passphrase) throws UnreadableException {
    Bytes body = intactBody(file);
    int version = body.get(VERSION_AT);
    if (version > VERSION) {
      throw new UnreadableException(
          Reason.NEWER_VERSION,
          "this device was saved in format "
              + version
              + ", and this app reads "
              + VERSION
              + "; update the app");
    }
    if (version < 1 || body.length() < HEADER_BYTES + AEAD.overhead()) {
      throw damaged("its header is not valid");
    }
    Cost cost =
        new Cost(body.asBuffer().getInt(COST_AT), body.get(COST_AT + 4), body.get(COST_AT + 5));
    if (!cost.bearable()) {
      throw damaged("its Argon2id cost is out of range");
    }
    Set<String> spellings = new LinkedHashSet<>();
    spellings.add(compose(passphrase));
    if (version == 1) {
      // It was composed by the tables of whatever runtime wrote it.
      spellings.add(Normalizer.normalize(new String(passphrase), Normalizer.Form.NFC));
    }
    for (String spelling : spellings) {
      Secret key = stretch(spelling, cost, body.slice(SALT_AT, HEADER_BYTES));
      Aead.Decrypted contents =
          AEAD.decrypt(key, body.slice(0, HEADER_BYTES), body.slice(HEADER_BYTES));
      if (contents.authentic()) {
        return new Contents(version, Secret.of(contents.plaintext().toArray()));
      }
    }
    throw new UnreadableException(Reason.WRONG_PASSPHRASE, "the passphrase is wrong; try again");
  }

  public static UnreadableException damaged(String why) {
    return new UnreadableException(
        Reason.DAMAGED, "this saved device is damaged: " + why + "; use another copy");
  }

  /** Every version starts with the magic and ends with the checksum. */
  private static Bytes intactBody(Bytes file) throws UnreadableException {
    int shown = Math.min(file.length(), MAGIC.length());
    if (file.length() > MAX_BYTES || !file.slice(0, shown).equals(MAGIC.slice(0, shown))) {
      throw new UnreadableException(
          Reason.WRONG_FORMAT,
          "this is no saved device: one starts with MESHSAVE and has at most 4 MiB");
    }
    int end = file.length() - CHECKSUM_BYTES;
    if (end <= VERSION_AT || !Sha256.of(file.slice(0, end)).equals(file.slice(end))) {
      throw damaged("it is cut short or its checksum does not match");
    }
    return file.slice(0, end);
  }

  /** Keyboards differ in how they compose accents, so the passphrase is normalised first. */
  private static String compose(char[] passphrase) {
    return Unicode13.normalize(new String(passphrase), Normalizer.Form.NFC);
  }

  private static Secret stretch(String composed, Cost cost, Bytes salt) {
    Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
    argon2.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withMemoryAsKB(cost.memoryKib())
            .withIterations(cost.passes())
            .withParallelism(cost.lanes())
            .withSalt(salt.toArray())
            .build());
    byte[] key = new byte[Aead.KEY_BYTES];
    argon2.generateBytes(composed.getBytes(UTF_8), key);
    return Secret.of(key);
  }
}
