package org.meshaudit.protocol.internal.mailbox;

import java.util.List;
import org.meshaudit.protocol.Contact;

/** What a mailbox carries over a restart. */
public record MailboxState(
    List<Friend> friends,
    Freshness.Marks marks,
    List<Long> refusedGroups,
    boolean consentRequired,
    Gathering gathering) {
  /** A contact, and the name that an introduction gives for them. */
  public record Friend(Contact contact, String firstName) {}

  /** The part that distancing wipes, and that is saved only on request. */
  public record Gathering(
      List<Groups.Kept> groups, List<Invitations.Pending> invitations, List<Parcel> parcels) {
    public static final Gathering NONE = new Gathering(List.of(), List.of(), List.of());
  }

  public MailboxState withoutGathering() {
    return new MailboxState(friends, marks, refusedGroups, consentRequired, Gathering.NONE);
  }
}
