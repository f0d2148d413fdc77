package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

  private record Share(PublicKey delegate, List<KeyId> delegated) {}

  private final Identity identity;
  private final Contacts contacts;
  private final Groups groups;
  private final Outbox outbox;

  Invitations(Identity identity, Contacts contacts, Groups groups, Outbox outbox) {
    this.identity = identity;
    this.contacts = contacts;
    this.groups = groups;
    this.outbox = outbox;
  }

  public void invite(Group group, PublicKey friend, List<PublicKey> delegated) {
    contacts.require(friend);
    outbox.add(items(group, new Share(friend, ids(delegated, Invitation.MAX_DELEGATED))));
  }

  public void inviteAll(Group group, List<PublicKey> friends) {
    groups.require(group);
    List<KeyId> invitees = ids(friends, MAX_INVITEES);
    friends.forEach(contacts::require);
    outbox.add(halve(invitees).stream().flatMap(share -> items(group, share).stream()).toList());
  }

  Optional<Event> receive(Contact by, Bytes notice) {
    return Invitation.parse(notice).map(invitation -> accept(by, invitation));
  }

  private Event accept(Contact by, Invitation invitation) {
    Group group;
    try {
      group = groups.join(invitation.group());
    } catch (RefusedException e) {
      return new Event.InvitationDeclined(invitation.group(), by, e.reason());
    }
    KeyId own = KeyId.of(identity.publicKey());
    List<KeyId> invitees =
        invitation.delegated().stream().distinct().filter(id -> !id.equals(own)).toList();
    int uninvited = invitees.size();
    if (by.may(Permission.DELEGATE)) {
      for (Share share : halve(invitees)) {
        List<Outbox.Item> items = items(group, share);
        if (outbox.fits(items)) {
          outbox.add(items);
          uninvited -= 1 + share.delegated().size();
        }
      }
    }
    return new Event.Invited(group, by, uninvited);
  }

  /**
   * Picks the first invitee whom we know, hands them half of the others, and repeats. Invitees whom
   * we do not know are handed on first, since only a delegate can reach them.
   */
  private List<Share> halve(List<KeyId> invitees) {
    Deque<Contact> known = new ArrayDeque<>();
    Deque<KeyId> unknown = new ArrayDeque<>();
    invitees.forEach(id -> contacts.find(id).ifPresentOrElse(known::add, () -> unknown.add(id)));
    List<Share> shares = new ArrayList<>();
    while (!known.isEmpty()) {
      Contact delegate = known.remove();
      int count = known.isEmpty() ? unknown.size() : (known.size() + unknown.size()) / 2;
      List<KeyId> delegated = new ArrayList<>();
      while (delegated.size() < count) {
        delegated.add(unknown.isEmpty() ? KeyId.of(known.remove().key()) : unknown.remove());
      }
      shares.add(new Share(delegate.key(), delegated));
    }
    return shares;
  }

  private List<Outbox.Item> items(Group group, Share share) {
    PublicKey about = groups.require(group).identity().publicKey();
    Bytes notice = new Invitation(group, share.delegated()).encode();
    return outbox.notice(identity, share.delegate(), about, Envelope.INVITATION, notice);
  }

  private static List<KeyId> ids(List<PublicKey> keys, int limit) {
    if (keys.size() > limit) {
      throw new RefusedException(
          Reason.TOO_MANY_INVITEES, "this list takes " + limit + " invitees, not " + keys.size());
    }
    return keys.stream().map(KeyId::of).distinct().toList();
  }
}
