package org.meshaudit.hybrids.internal.primitive;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The users and keys of one trial of a game of the signcryption. */
public abstract sealed class CipherChallenger implements Oracles
    permits SecrecyChallenger, IntegrityChallenger {
  final Signcryption cipher;
  private final Map<PublicKey, Identity> users = new LinkedHashMap<>();
  private final Set<PublicKey> corrupted = new HashSet<>();
  private RandomSource coins;

  CipherChallenger(Signcryption cipher, RandomSource coins) {
    this.cipher = cipher;
    this.coins = coins;
  }

  /**
   * Replaces the challenger's coins. A reduction lends it those that a device would have used and
   * never reads them, so that its simulation can be compared with the real run frame for frame.
   */
  public void drawFrom(RandomSource other) {
    coins = other;
  }

  @Override
  public PublicKey newUser() {
    Identity user = cipher.generate(coins);
    users.put(user.publicKey(), user);
    return user.publicKey();
  }

  @Override
  public Identity corrupt(PublicKey user) {
    corrupted.add(user);
    return identity(user);
  }

  @Override
  public PublicKey dummyReceiver(PublicKey sender) {
    return cipher.dummyReceiver(identity(sender), coins);
  }

  @Override
  public Bytes seal(PublicKey sender, Side side) {
    return cipher.seal(identity(sender), side.receiver(), side.plaintext(), coins);
  }

  boolean isHonest(PublicKey key) {
    return users.containsKey(key) && !corrupted.contains(key);
  }

  Optional<PublicKey> find(KeyId id) {
    return users.keySet().stream().filter(key -> KeyId.of(key).equals(id)).findFirst();
  }

  Identity identity(PublicKey user) {
    return requireNonNull(users.get(user), "the challenger made no such user");
  }
}
