package org.meshaudit.protocol.internal.mailbox;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** Group messages: signed by a member and sealed to the group, with the cipher of all messages. */
public final class Groups {
  /** Each group costs one more trial decryption of every message. */
  public static final int CAPACITY = 16;

  private final Identity identity;
  private final Signcryption cipher;
  private final Contacts contacts;
  private final Outbox outbox;
  private final Freshness freshness;
  private final Map<Secret, Membership> memberships = new LinkedHashMap<>();

  Groups(
      Identity identity,
      Signcryption cipher,
      Contacts contacts,
      Outbox outbox,
      Freshness freshness) {
    this.identity = identity;
    this.cipher = cipher;
    this.contacts = contacts;
    this.outbox = outbox;
    this.freshness = freshness;
  }

  /** Returns the group under the name that it had when this device first joined. */
  public Group join(Group group) {
    if (!memberships.containsKey(group.key()) && memberships.size() >= CAPACITY) {
      throw new RefusedException(
          Reason.TOO_MANY_GROUPS,
          "a device is in at most " + CAPACITY + " groups; leave one first");
    }
    return memberships
        .computeIfAbsent(group.key(), key -> new Membership(group, cipher, freshness))
        .group();
  }

  public void leave(Group group) {
    Membership membership = require(group);
    membership.retire();
    outbox.drop(membership.identity().publicKey());
    memberships.remove(group.key());
  }

  public List<Group> all() {
    return memberships.values().stream().map(Membership::group).toList();
  }

  public void send(Group group, Bytes text) {
    Membership membership = require(group);
    Identity shared = membership.identity();
    PublicKey to = shared.publicKey();
    Outbox.Item message = outbox.text(identity, to, Envelope.GROUP, text);
    long turn = outbox.nextFreeTurn();
    if (!membership.announcementDue(turn)) {
      outbox.add(List.of(message));
      return;
    }
    // Members who are not our contacts cannot check our signature yet, so the group's key signs.
    List<Outbox.Item> items =
        new ArrayList<>(
            outbox.notice(shared, to, to, Envelope.ANNOUNCEMENT, identity.publicKey().bytes()));
    items.add(message);
    outbox.add(items);
    membership.announcedIn(turn);
  }

  Membership require(Group group) {
    Membership membership = memberships.get(group.key());
    if (membership == null) {
      throw new RefusedException(Reason.NOT_A_MEMBER, "join the group first");
    }
    return membership;
  }

  /** Tries every group's key, even after one has fitted. */
  Optional<Event> open(Bytes ciphertext, LongPredicate timely) {
    Optional<Event> event = Optional.empty();
    for (Membership membership : memberships.values()) {
      Signcryption.Senders members =
          id -> contacts.find(id).map(Contact::key).or(() -> membership.find(id));
      Optional<Event> found =
          cipher
              .open(membership.identity(), members, ciphertext)
              .flatMap(
                  opened ->
                      Envelope.parse(opened.plaintext())
                          .filter(envelope -> timely.test(envelope.stampMs()))
                          .flatMap(envelope -> read(membership, opened.sender(), envelope)));
      event = found.isPresent() ? found : event;
    }
    return event;
  }

  private Optional<Event> read(Membership membership, PublicKey from, Envelope envelope) {
    if (from.equals(membership.identity().publicKey())) {
      if (envelope.kind() == Envelope.ANNOUNCEMENT) {
        membership.hearAnnouncement(
            envelope, key -> cipher.accepts(key) && !key.equals(identity.publicKey()));
      }
      return Optional.empty();
    }
    if (envelope.kind() != Envelope.GROUP || !membership.admit(from, envelope)) {
      return Optional.empty();
    }
    Instant sentAt = Instant.ofEpochMilli(envelope.stampMs());
    return Optional.of(
        new Event.GroupMessage(
            membership.group(), from, contacts.find(from), envelope.content(), sentAt));
  }
}
