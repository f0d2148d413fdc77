package org.meshaudit.protocol.internal.mailbox;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.LookAlikes;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** Group messages: signed by a member and sealed to the group, with the cipher of all messages. */
public final class Groups {
  /** Each group costs one more trial decryption of every message. */
  public static final int CAPACITY = 16;

  /** What a save keeps of a membership. */
  public record Kept(Group group, Optional<PublicKey> inviter, List<PublicKey> announced) {}

  private final Identity identity;
  private final Signcryption cipher;
  private final Contacts contacts;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Freshness freshness;
  private final LeftGroups left;
  private final Map<Secret, Membership> memberships = new LinkedHashMap<>();

  Groups(
      Identity identity,
      Signcryption cipher,
      Contacts contacts,
      Inbox inbox,
      Outbox outbox,
      Freshness freshness) {
    this.identity = identity;
    this.cipher = cipher;
    this.contacts = contacts;
    this.inbox = inbox;
    this.outbox = outbox;
    this.freshness = freshness;
    left = new LeftGroups(identity.publicKey());
  }

  public Group join(Group group) {
    return join(group, Optional.empty());
  }

  /** Returns the group under the name that it had when this device first joined. */
  Group join(Group group, Optional<PublicKey> inviter) {
    if (!has(group)) {
      if (memberships.size() >= CAPACITY) {
        throw new RefusedException(
            Reason.TOO_MANY_GROUPS,
            "a device is in at most " + CAPACITY + " groups; leave one first");
      }
      Membership membership = new Membership(group, inviter, cipher, freshness);
      memberships.put(group.key(), membership);
      left.remove(group);
      memberships.values().forEach(each -> each.twins().remove(left.markOf(group)));
      inbox.joined(membership);
    }
    return require(group).group();
  }

  /** Returns why only the user, and no invitation, may put this device in the group. */
  Optional<Reason> objection(Group group) {
    if (has(group)) {
      return Optional.empty();
    }
    if (left.contains(group)) {
      return Optional.of(Reason.GROUP_LEFT);
    }
    if (memberships.size() >= CAPACITY) {
      return Optional.of(Reason.TOO_MANY_GROUPS);
    }
    return refusesAsTwin(group) ? Optional.of(Reason.NAME_TAKEN) : Optional.empty();
  }

  /** Returns whether a group that we are not in looks like one of ours, and remembers it if so. */
  boolean refusesAsTwin(Group group) {
    for (Membership membership : memberships.values()) {
      if (LookAlikes.confusable(membership.group().name(), group.name())) {
        membership.refusedTwin(left.markOf(group));
        return true;
      }
    }
    return false;
  }

  /** Leaves for good. It also takes a group that we were only invited to. */
  void leave(Group group, boolean invited) {
    if (has(group) || !(invited || twins().contains(left.markOf(group)))) {
      forget(require(group));
    }
    left.add(group);
  }

  /** Forgets every group, which an invitation may bring back, but not what posed as one. */
  void wipe() {
    left.fill(twins());
    new ArrayList<>(memberships.values()).forEach(this::forget);
  }

  boolean has(Group group) {
    return memberships.containsKey(group.key());
  }

  public Optional<PublicKey> inviter(Group group) {
    return require(group).inviter();
  }

  /** Returns the marks of the groups that must stay refused after a restart. */
  List<Long> refused() {
    List<Long> marks = left.marks();
    marks.addAll(twins());
    return marks;
  }

  List<Kept> kept() {
    return memberships.values().stream()
        .map(each -> new Kept(each.group(), each.inviter(), each.announced().all()))
        .collect(toList());
  }

  void restore(List<Kept> groups, List<Long> refused) {
    for (Kept kept : groups) {
      kept.announced().forEach(require(join(kept.group(), kept.inviter())).announced()::add);
    }
    left.fill(refused);
  }

  public List<Group> all() {
    return List.copyOf(memberships.values().stream().map(Membership::group).collect(toList()));
  }

  public void send(Group group, Bytes text) {
    Membership membership = require(group);
    PublicKey to = membership.identity().publicKey();
    Parcel message = outbox.text(Envelope.GROUP, to, text);
    long turn = outbox.nextFreeTurn();
    if (!membership.announcementDue(turn)) {
      outbox.add(List.of(message));
      return;
    }
    Bytes key = identity.publicKey().bytes();
    outbox.add(List.of(new Parcel(Envelope.ANNOUNCEMENT, to, to, key), message));
    membership.announcedIn(turn);
  }

  /** Members who are not our contacts cannot check our signature yet, so a group announces us. */
  Identity signer(Parcel parcel) {
    for (Membership membership : memberships.values()) {
      if (parcel.kind() == Envelope.ANNOUNCEMENT
          && membership.identity().publicKey().equals(parcel.to())) {
        return membership.identity();
      }
    }
    return identity;
  }

  Membership require(Group group) {
    Membership membership = memberships.get(group.key());
    if (membership == null) {
      throw new RefusedException(Reason.NOT_A_MEMBER, "join the group first");
    }
    return membership;
  }

  /** Tries every group's key, even after one has fitted. */
  Optional<Event> open(Inbox.Overheard heard, LongPredicate timely) {
    Optional<Event> event = Optional.empty();
    for (Membership membership : memberships.values()) {
      Optional<Event> found = open(membership, heard, timely);
      event = found.isPresent() ? found : event;
    }
    return event;
  }

  Optional<Event> open(Membership membership, Inbox.Overheard heard, LongPredicate timely) {
    Signcryption.Senders members = heard.senders(contacts.keys(), membership.announced());
    return cipher
        .open(membership.identity(), members, heard.ciphertext())
        .flatMap(
            opened ->
                Envelope.parse(opened.plaintext())
                    .filter(envelope -> timely.test(envelope.stampMs()))
                    .flatMap(envelope -> read(membership, opened.sender(), envelope)));
  }

  private void forget(Membership membership) {
    membership.retire();
    inbox.left(membership);
    outbox.drop(membership.identity().publicKey());
    memberships.remove(membership.group().key());
  }

  private List<Long> twins() {
    return memberships.values().stream().flatMap(each -> each.twins().stream()).collect(toList());
  }

  private Optional<Event> read(Membership membership, PublicKey from, Envelope envelope) {
    if (from.equals(membership.identity().publicKey())) {
      if (envelope.kind() == Envelope.ANNOUNCEMENT) {
        membership
            .hearAnnouncement(
                envelope, key -> cipher.accepts(key) && !key.equals(identity.publicKey()))
            .ifPresent(inbox::learnedSender);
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
