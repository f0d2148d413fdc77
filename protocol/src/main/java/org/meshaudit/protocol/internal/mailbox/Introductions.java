package org.meshaudit.protocol.internal.mailbox;

import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.Names;

/** Both sides of an introduction, whose notice is {@code hops (1) | key | name}. */
public final class Introductions {
  private final Identity identity;
  private final Contacts contacts;
  private final Outbox outbox;
  private final int hopLimit;

  Introductions(Identity identity, Contacts contacts, Outbox outbox, int hopLimit) {
    this.identity = identity;
    this.contacts = contacts;
    this.outbox = outbox;
    this.hopLimit = hopLimit;
  }

  public void introduce(PublicKey one, PublicKey other) {
    introduce(
        new ContactCard(contacts.firstName(one), one),
        new ContactCard(contacts.firstName(other), other));
  }

  public void introduce(ContactCard one, ContactCard other) {
    List<Parcel> both = List.of(parcel(one.key(), other), parcel(other.key(), one));
    if (one.key().equals(other.key())) {
      throw new RefusedException(Reason.INVALID_KEY, "an introduction takes two different friends");
    }
    outbox.add(both);
  }

  /** Returns nothing for a malformed notice, or a key that is known already. */
  Optional<Event> receive(Contact by, Bytes notice) {
    int nameAt = 1 + identity.publicKey().bytes().length();
    if (notice.length() <= nameAt) {
      return Optional.empty();
    }
    PublicKey key = new PublicKey(notice.slice(1, nameAt));
    // The introducer can understate its own hops to the contact, but not ours to the introducer.
    int hops = by.origin().hops() + notice.get(0) + 1;
    return Names.decode(notice.slice(nameAt))
        .filter(name -> !contacts.find(key).isPresent())
        .map(name -> judge(by, new ContactCard(name, key), hops));
  }

  private Event judge(Contact by, ContactCard card, int hops) {
    if (!by.may(Permission.INTRODUCE)) {
      return new Event.IntroductionDeclined(card, by, Reason.NOT_PERMITTED);
    }
    if (hops > hopLimit) {
      return new Event.IntroductionDeclined(card, by, Reason.TOO_MANY_HOPS);
    }
    try {
      return new Event.Introduced(contacts.add(card, new Origin.Introduced(by.key(), hops)), by);
    } catch (RefusedException e) {
      return new Event.IntroductionDeclined(card, by, e.reason());
    }
  }

  private Parcel parcel(PublicKey to, ContactCard subject) {
    int hops = contacts.require(subject.key()).origin().hops();
    Bytes notice =
        Bytes.concat(Bytes.of((byte) hops), subject.key().bytes(), Bytes.utf8(subject.name()));
    return new Parcel(Envelope.INTRODUCTION, to, subject.key(), notice);
  }
}
