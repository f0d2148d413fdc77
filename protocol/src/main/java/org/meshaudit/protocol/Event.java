package org.meshaudit.protocol;

import java.time.Instant;
import java.util.Optional;

/** Something that arrived for this user. Later releases may add kinds. */
public interface Event {
  /** A text from a friend, with the time on the friend's clock when it left. */
  record Message(Contact from, Bytes text, Instant sentAt) implements Event {
    @Override
    public String toString() {
      return "Message[" + text.length() + " bytes]";
    }
  }

  /**
   * A text to a group.
   *
   * @param from the key that signed it
   * @param contact that key's owner, unless the member is a stranger to us
   */
  record GroupMessage(
      Group group, PublicKey from, Optional<Contact> contact, Bytes text, Instant sentAt)
      implements Event {
    @Override
    public String toString() {
      return "GroupMessage[" + text.length() + " bytes]";
    }
  }

  /** An introduction has added a contact. */
  record Introduced(Contact contact, Contact by) implements Event {}

  /** An introduction has changed nothing. */
  record IntroductionDeclined(ContactCard card, Contact by, RefusedException.Reason reason)
      implements Event {}

  /**
   * An invitation has made this device a member, if it was not one already.
   *
   * @param uninvited how many delegated invitations it did not pass on, for want of permission, of
   *     a contact at the head of their share, or of room in the outbox
   */
  record Invited(Group group, Contact by, int uninvited) implements Event {}

  /** An invitation waits for {@link Device#join} or {@link Device#leave}. */
  record InvitationPending(Group group, Contact by) implements Event {}

  /**
   * An invitation has changed nothing: the device is in too many groups, is in one whose name looks
   * the same, or has left this one. The user may still {@link Device#join} it.
   */
  record InvitationDeclined(Group group, Contact by, RefusedException.Reason reason)
      implements Event {}
}
