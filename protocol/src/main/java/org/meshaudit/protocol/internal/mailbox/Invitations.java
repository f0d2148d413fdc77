package org.meshaudit.protocol.internal.mailbox;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.cipher.KeyId;

/**
 * Both sides of an invitation. Delegation is the one place where what a device sends depends on
 * what it opened, which is why it takes a {@link Permission}.
 */
public final class Invitations {
  private static final int MAX_INVITEES = 2 * Invitation.MAX_DELEGATED + 1;

  /** A contact who sends more than this many unanswered invitations displaces only their own. */
  private static final int PENDING_PER_CONTACT = 4;

  private static final int MAX_PENDING = 256;

  /** An invitation that waits for the user's consent. */
  public record Pending(PublicKey by, Invitation invitation) {
    boolean isFor(Group group) {
      return invitation.group().key().equals(group.key());
    }
  }

  private record Share(KeyId delegate, List<KeyId> delegated) {}

  private final Identity identity;
  private final Contacts contacts;
  private final Groups groups;
  private final Outbox outbox;
  private final List<Pending> pending = new ArrayList<>();
  private boolean consentRequired;

  Invitations(Identity identity, Contacts contacts, Groups groups, Outbox outbox) {
    this.identity = identity;
    this.contacts = contacts;
    this.groups = groups;
    this.outbox = outbox;
  }

  public void invite(Group group, PublicKey friend, List<PublicKey> delegated) {
    contacts.require(friend);
    Share share = new Share(KeyId.of(friend), ids(delegated, Invitation.MAX_DELEGATED));
    outbox.add(List.of(parcel(group, share, Optional.empty())));
  }

  public void inviteAll(Group group, List<PublicKey> friends) {
    groups.require(group);
    List<KeyId> invitees = ids(friends, MAX_INVITEES);
    friends.forEach(contacts::require);
    outbox.add(
        halve(invitees).stream()
            .map(share -> parcel(group, share, Optional.empty()))
            .collect(toList()));
  }

  public void requireConsent(boolean required) {
    consentRequired = required;
  }

  public List<Event.InvitationPending> pending() {
    return pending.stream()
        .map(
            each ->
                new Event.InvitationPending(each.invitation().group(), contacts.require(each.by())))
        .collect(toList());
  }

  /** Joins at the user's wish, which accepts the invitations that wait for it. */
  public void join(Group group) {
    groups.join(
        group, pending.stream().filter(each -> each.isFor(group)).findFirst().map(Pending::by));
    settle(group);
  }

  /** Leaves at the user's wish, which declines the invitations that wait for it. */
  public void leave(Group group) {
    groups.leave(group, pending.removeIf(each -> each.isFor(group)));
  }

  /** Drops what waits to be sent on a friend's behalf. */
  void revoke(PublicKey friend) {
    outbox.dropIf(parcel -> parcel.askedBy().equals(Optional.of(friend)));
  }

  /**
   * Drops a former friend's invitations, and strikes them from the lists that have yet to leave.
   */
  void forget(PublicKey friend) {
    revoke(friend);
    pending.removeIf(each -> each.by().equals(friend));
    KeyId id = KeyId.of(friend);
    pending.replaceAll(each -> new Pending(each.by(), each.invitation().without(id)));
    outbox.rewrite(
        parcel ->
            parcel.kind() == Envelope.INVITATION
                ? parcel.withContent(
                    Invitation.parse(parcel.content())
                        .map(invitation -> invitation.without(id).encode())
                        .orElse(parcel.content()))
                : parcel);
  }

  void wipe() {
    pending.clear();
  }

  boolean consentRequired() {
    return consentRequired;
  }

  List<Pending> kept() {
    return List.copyOf(pending);
  }

  void restore(List<Pending> kept) {
    kept.forEach(each -> hold(contacts.require(each.by()), each.invitation()));
  }

  Optional<Event> receive(Contact by, Bytes notice) {
    return Invitation.parse(notice).map(invitation -> judge(by, invitation));
  }

  private Event judge(Contact by, Invitation invitation) {
    Optional<Reason> objection = groups.objection(invitation.group());
    if (objection.isPresent()) {
      return new Event.InvitationDeclined(invitation.group(), by, objection.get());
    }
    if (consentRequired && !groups.has(invitation.group())) {
      return hold(by, invitation);
    }
    Event joined = accept(by, invitation);
    settle(invitation.group());
    return joined;
  }

  /** Treats what waits as if it had come after the device joined this group. */
  private void settle(Group joined) {
    List<Pending> accepted = pending.stream().filter(each -> each.isFor(joined)).collect(toList());
    pending.removeAll(accepted);
    pending.removeIf(each -> groups.refusesAsTwin(each.invitation().group()));
    accepted.forEach(each -> accept(contacts.require(each.by()), each.invitation()));
  }

  private Event hold(Contact by, Invitation invitation) {
    pending.removeIf(each -> each.by().equals(by.key()) && each.isFor(invitation.group()));
    List<Pending> theirs =
        pending.stream().filter(each -> each.by().equals(by.key())).collect(toList());
    if (theirs.size() == PENDING_PER_CONTACT) {
      pending.remove(theirs.get(0));
    } else if (pending.size() == MAX_PENDING) {
      pending.remove(0);
    }
    pending.add(new Pending(by.key(), invitation));
    return new Event.InvitationPending(invitation.group(), by);
  }

  private Event accept(Contact by, Invitation invitation) {
    Group group = groups.join(invitation.group(), Optional.of(by.key()));
    // An inviter who got an invitation back could read our contacts off its list.
    List<KeyId> invitees =
        invitation
            .without(KeyId.of(identity.publicKey()))
            .without(KeyId.of(by.key()))
            .delegated()
            .stream()
            .distinct()
            .collect(toList());
    int uninvited = invitees.size();
    if (by.may(Permission.DELEGATE)) {
      for (Share share : halve(invitees)) {
        Parcel parcel = parcel(group, share, Optional.of(by.key()));
        if (outbox.fits(List.of(parcel))) {
          outbox.add(List.of(parcel));
          uninvited -= parcel.kind() == Envelope.DUMMY ? 0 : 1 + share.delegated().size();
        }
      }
    }
    return new Event.Invited(group, by, uninvited);
  }

  /** Hands the first invitee half of the others, and repeats. Whom we know plays no part. */
  private static List<Share> halve(List<KeyId> invitees) {
    List<Share> shares = new ArrayList<>();
    for (int at = 0; at < invitees.size(); ) {
      int end = at + 1 + (invitees.size() - at - 1) / 2;
      shares.add(new Share(invitees.get(at), invitees.subList(at + 1, end)));
      at = end;
    }
    return shares;
  }

  /** A stranger's share goes out as dummies, so that the others keep their turns. */
  private Parcel parcel(Group group, Share share, Optional<PublicKey> askedBy) {
    PublicKey about = groups.require(group).identity().publicKey();
    Bytes notice = new Invitation(group, share.delegated()).encode();
    return contacts
        .find(share.delegate())
        .map(to -> new Parcel(Envelope.INVITATION, to.key(), about, askedBy, notice))
        .orElse(
            new Parcel(Envelope.DUMMY, about, about, askedBy, Bytes.repeat(0, notice.length())));
  }

  private static List<KeyId> ids(List<PublicKey> keys, int limit) {
    if (keys.size() > limit) {
      throw new RefusedException(
          Reason.TOO_MANY_INVITEES, "this list takes " + limit + " invitees, not " + keys.size());
    }
    return keys.stream().map(KeyId::of).distinct().collect(toList());
  }
}
