package org.meshaudit.hybrids.internal.coupled;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/**
 * A signcryption for one trial. A ciphertext is drawn from the sender's coins whatever the receiver
 * and the plaintext, and opens by looking it up.
 */
final class IdealCipher implements Signcryption {
  private record Entry(PublicKey sender, PublicKey receiver, Bytes plaintext) {}

  private final int overhead;
  private final int keyBytes;
  private final Set<Identity> users = new HashSet<>();
  private final Set<PublicKey> dummies = new HashSet<>();
  private final Map<Bytes, Entry> table = new LinkedHashMap<>();

  /** Takes the sizes of the cipher that it stands in for. */
  IdealCipher(int overhead, int keyBytes) {
    this.overhead = overhead;
    this.keyBytes = keyBytes;
  }

  /**
   * Returns the plaintexts sealed to keys that the adversary may hold. A real one reads these
   * whole, with whatever the device put beside the text, so they belong to its view.
   */
  List<Bytes> disclosed(List<PublicKey> honest) {
    return table.values().stream()
        .filter(entry -> !dummies.contains(entry.receiver()) && !honest.contains(entry.receiver()))
        .map(Entry::plaintext)
        .toList();
  }

  @Override
  public int overhead() {
    return overhead;
  }

  @Override
  public Identity generate(RandomSource random) {
    Identity user = new Identity(key(random), Secret.of(Coins.bytes(random, 32).toArray()));
    users.add(user);
    return user;
  }

  @Override
  public boolean accepts(PublicKey key) {
    return key.bytes().length() == keyBytes;
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    PublicKey nobody = key(random);
    dummies.add(nobody);
    return nobody;
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    Bytes ciphertext = Coins.bytes(random, overhead + plaintext.length());
    if (users.contains(sender)) {
      table.put(ciphertext, new Entry(sender.publicKey(), receiver, plaintext));
    }
    return ciphertext;
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    Entry entry = table.get(ciphertext);
    if (entry == null
        || !entry.receiver().equals(receiver.publicKey())
        || !users.contains(receiver)) {
      return Optional.empty();
    }
    return senders
        .find(KeyId.of(entry.sender()))
        .filter(entry.sender()::equals)
        .map(sender -> new Opened(sender, entry.plaintext()));
  }

  private PublicKey key(RandomSource random) {
    return new PublicKey(Coins.bytes(random, keyBytes));
  }
}
