package org.meshaudit.protocol.internal.mailbox;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyRing;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** One group's keys, and what we know of its members. */
final class Membership {
  /** How many members who are not our contacts are told apart. */
  static final int STRANGERS = 1024;

  /** How many turns an announcement lasts, which bounds what a late joiner misses. */
  static final int ANNOUNCE_TURNS = 10;

  private static final int OPEN_ANNOUNCEMENTS = 256;
  private static final int TWINS = 16;

  private final Group group;
  private final Identity identity;
  private final Freshness freshness;
  private final Optional<PublicKey> inviter;
  private final KeyRing announced = new KeyRing();
  private final Set<Long> twins = new LinkedHashSet<>();
  private final Map<PublicKey, Sender> senders = new HashMap<>();
  private final Reassembly announcements = new Reassembly(OPEN_ANNOUNCEMENTS);
  private long announcedInTurn = -ANNOUNCE_TURNS;

  Membership(Group group, Optional<PublicKey> inviter, Signcryption cipher, Freshness freshness) {
    this.group = group;
    this.inviter = inviter;
    this.freshness = freshness;
    identity = GroupIdentity.of(group, cipher);
    announced.add(identity.publicKey());
  }

  Group group() {
    return group;
  }

  Identity identity() {
    return identity;
  }

  Optional<PublicKey> inviter() {
    return inviter;
  }

  /** Returns the group's own key and those that were announced. */
  KeyRing announced() {
    return announced;
  }

  /** Returns the marks of the latest groups that were refused for looking like this one. */
  Set<Long> twins() {
    return twins;
  }

  void refusedTwin(long mark) {
    twins.add(mark);
    if (twins.size() > TWINS) {
      twins.remove(twins.iterator().next());
    }
  }

  /**
   * Returns a key that is new. Anyone may announce any key, but only its owner can sign with it.
   */
  Optional<PublicKey> hearAnnouncement(Envelope envelope, Predicate<PublicKey> wanted) {
    return announcements
        .add(envelope)
        .map(PublicKey::new)
        .filter(key -> announced.size() <= STRANGERS && wanted.test(key) && announced.add(key));
  }

  boolean admit(PublicKey member, Envelope envelope) {
    return senders.computeIfAbsent(member, key -> new Sender(key, freshness)).admit(envelope);
  }

  boolean announcementDue(long turn) {
    return turn - announcedInTurn >= ANNOUNCE_TURNS;
  }

  void announcedIn(long turn) {
    announcedInTurn = turn;
  }

  void retire() {
    senders.values().forEach(Sender::retire);
  }
}
