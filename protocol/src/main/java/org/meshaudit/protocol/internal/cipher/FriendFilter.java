package org.meshaudit.protocol.internal.cipher;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;

/**
 * One device's view of {@link FriendTags}: a MAC for each friend in place of a trial decryption.
 * Only its own messages then cost public-key work, so its running time shows what it received.
 * Messages to a group's key carry no friend's tag, and do not pass.
 */
public final class FriendFilter extends ForwardingCipher {
  private final Identity self;
  private final Map<PublicKey, FriendTags.Key> keys = new HashMap<>();

  public FriendFilter(Identity self) {
    super(new FriendTags());
    this.self = self;
  }

  /** Lets this friend's messages through. The key must be one that {@link #accepts} takes. */
  public void admit(PublicKey friend) {
    keys.computeIfAbsent(friend, sender -> new FriendTags.Key(self, sender, self.publicKey()));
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
    return ours ? real.open(receiver, senders, ciphertext) : Optional.empty();
  }
}
