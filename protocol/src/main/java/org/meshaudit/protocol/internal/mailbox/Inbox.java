package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.KeyRing;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/**
 * The ciphertexts that wait to be tried, and the recent ones. Digests deliver in any order, so a
 * text often comes before the key that it needs, and is tried again when that key arrives.
 */
final class Inbox {
  /** The bound on the recent ciphertexts, and on those left untried from earlier steps. */
  static final int CAPACITY = 4_096;

  /** A seized phone could open what is kept, so it is not kept long. */
  static final long RECENT_MS = 600_000;

  /** For a new group the newest go first, but in blocks that keep a conversation in order. */
  private static final int BLOCK = 32;

  /** A ciphertext, and the senders that it named and we lacked. Most of those are noise. */
  static final class Overheard {
    private final Bytes ciphertext;
    private final long steadyMs;
    private final List<KeyId> unknown = new ArrayList<>(1);

    Overheard(Bytes ciphertext, long steadyMs) {
      this.ciphertext = ciphertext;
      this.steadyMs = steadyMs;
    }

    Bytes ciphertext() {
      return ciphertext;
    }

    /** Returns the senders of these rings, and notes any id that is asked for in vain. */
    Signcryption.Senders senders(KeyRing... rings) {
      return new Signcryption.Senders() {
        @Override
        public Optional<PublicKey> find(KeyId id) {
          return nearest(id).filter(key -> KeyId.of(key).equals(id));
        }

        @Override
        public Optional<PublicKey> nearest(KeyId id) {
          KeyRing best = rings[rings.length - 1];
          boolean known = false;
          for (KeyRing ring : rings) {
            boolean here = ring.has(id);
            best = here && !known ? ring : best;
            known |= here;
          }
          if (!known && !unknown.contains(id)) {
            unknown.add(id);
          }
          return best.nearest(id);
        }
      };
    }
  }

  /** A try with one group's key, or else with every key. */
  record Attempt(Overheard heard, Optional<Membership> group) {}

  private final Deque<Overheard> untried = new ArrayDeque<>();
  private final Deque<Overheard> recent = new ArrayDeque<>();
  private final Deque<Attempt> retries = new ArrayDeque<>();

  void add(long steadyMs, List<Bytes> ciphertexts) {
    while (untried.size() > CAPACITY) {
      untried.remove();
    }
    while (!recent.isEmpty() && recent.element().steadyMs < steadyMs - RECENT_MS) {
      recent.remove();
    }
    ciphertexts.forEach(ciphertext -> untried.add(new Overheard(ciphertext, steadyMs)));
  }

  int size() {
    return untried.size() + retries.size();
  }

  /** New ciphertexts go first, so that a friend who keeps sending keys holds nothing up. */
  Attempt next() {
    Overheard heard = untried.poll();
    if (heard == null) {
      return retries.remove();
    }
    recent.add(heard);
    if (recent.size() > CAPACITY) {
      recent.remove();
    }
    return new Attempt(heard, Optional.empty());
  }

  void learnedSender(PublicKey key) {
    KeyId id = KeyId.of(key);
    List<Overheard> named = new ArrayList<>();
    for (Overheard heard : recent) {
      if (heard.unknown.remove(id)) {
        named.add(heard);
      }
    }
    for (int i = named.size() - 1; i >= 0; i--) {
      retries.addFirst(new Attempt(named.get(i), Optional.empty()));
    }
  }

  void joined(Membership group) {
    List<Overheard> all = new ArrayList<>(recent);
    for (int end = all.size(); end > 0; end -= BLOCK) {
      for (Overheard heard : all.subList(Math.max(0, end - BLOCK), end)) {
        retries.add(new Attempt(heard, Optional.of(group)));
      }
    }
  }

  void left(Membership group) {
    retries.removeIf(attempt -> attempt.group().equals(Optional.of(group)));
  }

  void clear() {
    untried.clear();
    recent.clear();
    retries.clear();
  }
}
