package org.meshaudit.protocol.internal.mailbox;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** Holds the keys and the friends, seals one message for each turn, and tries every new one. */
public final class Mailbox {
  /** How many frames may wait for a turn. */
  public static final int OUTBOX_CAPACITY = 64;

  /** What a turn puts on the air, and the letter inside if it is a direct message. */
  public record Turn(Bytes ciphertext, Optional<Letter> letter) {}

  private final Identity identity;
  private final Signcryption cipher;
  private final int plaintextBytes;
  private final RandomSource random;
  private final Inbox inbox = new Inbox();
  private final Outbox outbox;
  private final Freshness freshness;
  private final Contacts contacts;
  private final Introductions introductions;
  private final Groups groups;
  private final Invitations invitations;
  private long lastStampMs = -1;

  public Mailbox(
      Identity identity,
      Signcryption cipher,
      int plaintextBytes,
      Supplier<ReplayGuard> replayGuards,
      RandomSource random) {
    this(identity, cipher, plaintextBytes, replayGuards, Policy.DEFAULT, random);
  }

  public Mailbox(
      Identity identity,
      Signcryption cipher,
      int plaintextBytes,
      Supplier<ReplayGuard> replayGuards,
      Policy policy,
      RandomSource random) {
    this.identity = identity;
    this.cipher = cipher;
    this.plaintextBytes = plaintextBytes;
    this.random = random;
    outbox = new Outbox(plaintextBytes - Envelope.HEADER_BYTES);
    freshness = new Freshness(replayGuards, policy.lifetime());
    contacts = new Contacts(identity.publicKey(), cipher, freshness, inbox);
    introductions = new Introductions(identity, contacts, outbox, policy.hopLimit());
    groups = new Groups(identity, cipher, contacts, inbox, outbox, freshness);
    invitations = new Invitations(identity, contacts, groups, outbox);
  }

  public PublicKey publicKey() {
    return identity.publicKey();
  }

  public Contacts contacts() {
    return contacts;
  }

  public Introductions introductions() {
    return introductions;
  }

  public Groups groups() {
    return groups;
  }

  public Invitations invitations() {
    return invitations;
  }

  /** Adds a friend without name or permissions. */
  public void befriend(PublicKey key) {
    contacts.put(new Contact("", key, new Origin.InPerson(), Set.of()), "");
  }

  public void remove(PublicKey friend) {
    contacts.remove(friend);
    outbox.drop(friend);
    invitations.forget(friend);
  }

  public Contact allow(PublicKey friend, Set<Permission> permissions) {
    Contact changed = contacts.allow(friend, permissions);
    if (!changed.may(Permission.DELEGATE)) {
      invitations.revoke(friend);
    }
    return changed;
  }

  public void queue(PublicKey to, Bytes text) {
    Parcel parcel = outbox.text(Envelope.DIRECT, to, text);
    contacts.require(to);
    outbox.add(List.of(parcel));
  }

  public int waiting() {
    return outbox.frames(parcel -> parcel.kind() != Envelope.DUMMY);
  }

  /** Seals the oldest waiting frame, or a dummy. */
  public Turn sealNext(long nowMs) {
    // Drawn on every turn, so that a real message costs the same work and randomness as a dummy.
    PublicKey nobody = cipher.dummyReceiver(identity, random);
    Parcel next =
        outbox
            .next()
            .filter(parcel -> parcel.kind() != Envelope.DUMMY)
            .orElse(new Parcel(Envelope.DUMMY, nobody, nobody, Bytes.EMPTY));
    // After the clock was set back, stamps that stayed far ahead of it would all be refused.
    boolean setBack = lastStampMs - nowMs >= Freshness.SKEW.toMillis();
    lastStampMs = setBack ? nowMs : Math.max(nowMs, lastStampMs + 1);
    Bytes plaintext = new Envelope(next.kind(), lastStampMs, next.content()).encode(plaintextBytes);
    Bytes ciphertext = cipher.seal(groups.signer(next), next.to(), plaintext, random);
    Letter letter = new Letter(next.to(), next.content(), ciphertext);
    return new Turn(
        ciphertext, next.kind() == Envelope.DIRECT ? Optional.of(letter) : Optional.empty());
  }

  /** Sets ciphertexts aside for {@link #openHeld}, without looking at them. */
  public void hold(long steadyMs, List<Bytes> ciphertexts) {
    inbox.add(steadyMs, ciphertexts);
  }

  /** Returns how many tries {@link #openHeld} has left to make. */
  public int unopened() {
    return inbox.size();
  }

  /** Makes at most {@code limit} tries, and hands over each event with its ciphertext. */
  public void openHeld(long nowMs, int limit, BiConsumer<Event, Bytes> arrivals) {
    LongPredicate timely = stampMs -> freshness.timely(nowMs, stampMs);
    for (int tries = 0; tries < limit && inbox.size() > 0; tries++) {
      Inbox.Attempt attempt = inbox.next();
      Inbox.Overheard heard = attempt.heard();
      attempt
          .group()
          .map(group -> groups.open(group, heard, timely))
          .orElseGet(() -> open(heard, timely))
          .ifPresent(event -> arrivals.accept(event, heard.ciphertext()));
    }
  }

  /** Returns what a ciphertext brings, if it is for us or our groups, timely and new. */
  public Optional<Event> receive(long nowMs, Bytes ciphertext) {
    return open(
        new Inbox.Overheard(ciphertext, nowMs), stampMs -> freshness.timely(nowMs, stampMs));
  }

  /** Returns the letter if it is to us, from a friend, and not delivered before, at any age. */
  public Optional<Letter> open(Bytes ciphertext) {
    return open(new Inbox.Overheard(ciphertext, 0), stampMs -> true)
        .flatMap(event -> Letter.of(event, ciphertext));
  }

  /** The mailbox's half of distancing. */
  public void wipe(long nowMs) {
    inbox.clear();
    outbox.clear();
    invitations.wipe();
    groups.wipe();
    contacts.wipeTraffic();
    freshness.resume(nowMs, freshness.marks(nowMs));
  }

  public MailboxState state(long nowMs) {
    return new MailboxState(
        contacts.all().stream()
            .map(contact -> new MailboxState.Friend(contact, contacts.firstName(contact.key())))
            .collect(toList()),
        freshness.marks(nowMs),
        groups.refused(),
        invitations.consentRequired(),
        new MailboxState.Gathering(groups.kept(), invitations.kept(), outbox.parcels()));
  }

  /** Fills a new mailbox, or throws {@code RefusedException}. */
  public void restore(long nowMs, MailboxState state) {
    state.friends().forEach(friend -> contacts.put(friend.contact(), friend.firstName()));
    freshness.resume(nowMs, state.marks());
    groups.restore(state.gathering().groups(), state.refusedGroups());
    invitations.requireConsent(state.consentRequired());
    invitations.restore(state.gathering().invitations());
    for (Parcel parcel : state.gathering().parcels()) {
      if (!cipher.accepts(parcel.to())) {
        throw new RefusedException(Reason.INVALID_KEY, "a waiting message has no valid receiver");
      }
      outbox.restore(parcel);
    }
  }

  private Optional<Event> open(Inbox.Overheard heard, LongPredicate timely) {
    Optional<Signcryption.Opened> direct =
        cipher.open(identity, heard.senders(contacts.keys()), heard.ciphertext());
    Optional<Event> toGroup = groups.open(heard, timely);
    Optional<Event> toUs = direct.flatMap(opened -> read(opened, timely));
    return toUs.isPresent() ? toUs : toGroup;
  }

  private Optional<Event> read(Signcryption.Opened opened, LongPredicate timely) {
    Contact from = contacts.find(opened.sender()).orElse(null);
    Envelope envelope = Envelope.parse(opened.plaintext()).orElse(null);
    if (from == null || envelope == null || !timely.test(envelope.stampMs())) {
      return Optional.empty();
    }
    Sender sender = contacts.sender(from);
    if (envelope.kind() == Envelope.DUMMY || !sender.admit(envelope)) {
      return Optional.empty();
    }
    return switch (envelope.kind()) {
      case Envelope.DIRECT ->
          Optional.of(
              new Event.Message(
                  from, envelope.content(), Instant.ofEpochMilli(envelope.stampMs())));
      case Envelope.INTRODUCTION ->
          sender.assemble(envelope).flatMap(notice -> introductions.receive(from, notice));
      case Envelope.INVITATION ->
          sender.assemble(envelope).flatMap(notice -> invitations.receive(from, notice));
      default -> Optional.empty();
    };
  }
}
