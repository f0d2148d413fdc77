package org.meshaudit.protocol.internal.cipher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Streams;

/**
 * One device's view of {@link FriendTags}: a MAC for each friend in place of a trial decryption.
 * Only its own messages then cost public-key work, so its running time shows what it received.
 * Messages to a group's key carry no friend's tag, and do not pass.
 */
public final class FriendFilter implements Signcryption {
  private final FriendTags cipher = new FriendTags();
  private final Identity self;
  private final Map<PublicKey, FriendTags.Key> keys = new HashMap<>();

  public FriendFilter(Identity self) {
    this.self = self;
  }

  /** Returns a device of {@code parts} that seals with tags, and filters by them. */
  public static Node join(
      Parts parts, Identity identity, Timing timing, long nowMs, Streams streams) {
    FriendFilter filter = new FriendFilter(identity);
    Node node = parts.withCipher(filter).join(identity, timing, nowMs, streams);
    return new Node() {
      @Override
      public PublicKey publicKey() {
        return node.publicKey();
      }

      @Override
      public void befriend(PublicKey friend) {
        node.befriend(friend);
        filter.admit(friend);
      }

      @Override
      public void send(PublicKey to, Bytes text) {
        node.send(to, text);
      }

      @Override
      public Activity step(long stepMs, List<Bytes> heard) {
        return node.step(stepMs, heard);
      }
    };
  }

  /** Lets this friend's messages through. The key must be one that {@link #accepts} takes. */
  public void admit(PublicKey friend) {
    keys.computeIfAbsent(friend, sender -> new FriendTags.Key(self, sender, self.publicKey()));
  }

  @Override
  public int overhead() {
    return cipher.overhead();
  }

  @Override
  public Identity generate(RandomSource random) {
    return cipher.generate(random);
  }

  @Override
  public boolean accepts(PublicKey key) {
    return cipher.accepts(key);
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    return cipher.dummyReceiver(sender, random);
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    return cipher.seal(sender, receiver, plaintext, random);
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    if (ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    byte[] hash = FriendTags.hash(ciphertext);
    long tag = FriendTags.tag(ciphertext);
    boolean ours = false;
    for (FriendTags.Key key : keys.values()) {
      ours |= key.tag(hash) == tag;
    }
    return ours ? cipher.open(receiver, senders, ciphertext) : Optional.empty();
  }
}
