package org.meshaudit.protocol.internal.mailbox;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** One group's keys, and what we know of its members. */
final class Membership {
  /** How many members who are not our contacts are told apart. */
  static final int STRANGERS = 1024;

  /** How many turns an announcement lasts, which bounds what a late joiner misses. */
  static final int ANNOUNCE_TURNS = 10;

  private static final int OPEN_ANNOUNCEMENTS = 256;

  private final Group group;
  private final Identity identity;
  private final Freshness freshness;
  private final Map<KeyId, PublicKey> announced = new HashMap<>();
  private final Map<PublicKey, Sender> senders = new HashMap<>();
  private final Reassembly announcements = new Reassembly(OPEN_ANNOUNCEMENTS);
  private long announcedInTurn = -ANNOUNCE_TURNS;

  Membership(Group group, Signcryption cipher, Freshness freshness) {
    this.group = group;
    this.freshness = freshness;
    identity = GroupIdentity.of(group, cipher);
    announced.put(KeyId.of(identity.publicKey()), identity.publicKey());
  }

  Group group() {
    return group;
  }

  Identity identity() {
    return identity;
  }

  Optional<PublicKey> find(KeyId id) {
    return Optional.ofNullable(announced.get(id));
  }

  /** Learns a member's key. Anyone may announce any key, but only its owner can sign with it. */
  void hearAnnouncement(Envelope envelope, Predicate<PublicKey> wanted) {
    announcements
        .add(envelope)
        .map(PublicKey::new)
        .filter(key -> announced.size() <= STRANGERS && wanted.test(key))
        .ifPresent(key -> announced.putIfAbsent(KeyId.of(key), key));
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
