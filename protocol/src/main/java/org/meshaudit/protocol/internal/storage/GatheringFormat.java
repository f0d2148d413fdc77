package org.meshaudit.protocol.internal.storage;

import java.util.List;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.mailbox.Groups;
import org.meshaudit.protocol.internal.mailbox.Invitation;
import org.meshaudit.protocol.internal.mailbox.Invitations;
import org.meshaudit.protocol.internal.mailbox.MailboxState.Gathering;
import org.meshaudit.protocol.internal.mailbox.Parcel;

/** The last part of a save: groups, invitations that wait for consent, and the outbox. */
final class GatheringFormat {
  private static final int GROUP_KEY_BYTES = 32;

  private GatheringFormat() {}

  static void write(FieldWriter out, Gathering gathering) {
    out.list(
        gathering.groups(),
        1,
        kept ->
            out.name(kept.group().name())
                .raw(kept.group().key().expose())
                .optionalKey(kept.inviter())
                .list(kept.announced(), 2, out::key));
    out.list(
        gathering.invitations(),
        2,
        pending -> out.key(pending.by()).sized(pending.invitation().encode(), 2));
    out.list(
        gathering.parcels(),
        1,
        parcel ->
            out.number(parcel.kind(), 1)
                .key(parcel.to())
                .key(parcel.about())
                .optionalKey(parcel.askedBy())
                .sized(parcel.content(), 2));
  }

  static Gathering read(FieldReader in) throws UnreadableException {
    List<Groups.Kept> groups =
        in.list(
            1,
            () ->
                new Groups.Kept(
                    new Group(in.name(), Secret.of(in.raw(GROUP_KEY_BYTES))),
                    in.optionalKey(),
                    in.list(2, in::key)));
    List<Invitations.Pending> invitations =
        in.list(
            2,
            () ->
                new Invitations.Pending(
                    in.key(),
                    Invitation.parse(in.sized(2))
                        .orElseThrow(() -> Vault.damaged("an invitation is not valid"))));
    List<Parcel> parcels =
        in.list(
            1,
            () ->
                new Parcel((int) in.number(1), in.key(), in.key(), in.optionalKey(), in.sized(2)));
    return new Gathering(groups, invitations, parcels);
  }
}
