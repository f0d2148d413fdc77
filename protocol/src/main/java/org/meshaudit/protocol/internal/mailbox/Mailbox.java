package org.meshaudit.protocol.internal.mailbox;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Letter;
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
  private final RandomGenerator random;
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
      RandomGenerator random) {
    this(identity, cipher, plaintextBytes, replayGuards, Policy.DEFAULT, random);
  }

  public Mailbox(
      Identity identity,
      Signcryption cipher,
      int plaintextBytes,
      Supplier<ReplayGuard> replayGuards,
      Policy policy,
      RandomGenerator random) {
    this.identity = identity;
    this.cipher = cipher;
    this.plaintextBytes = plaintextBytes;
    this.random = random;
    outbox = new Outbox(plaintextBytes - Envelope.HEADER_BYTES);
    freshness = new Freshness(replayGuards, policy.lifetime());
    contacts = new Contacts(identity.publicKey(), cipher, freshness);
    introductions = new Introductions(identity, contacts, outbox, policy.hopLimit());
    groups = new Groups(identity, cipher, contacts, outbox, freshness);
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

  public Freshness freshness() {
    return freshness;
  }

  /** Adds a friend without name or permissions. */
  public void befriend(PublicKey key) {
    contacts.put(new Contact("", key, new Origin.InPerson(), Set.of()));
  }

  public void remove(PublicKey friend) {
    contacts.remove(friend);
    outbox.drop(friend);
  }

  public void queue(PublicKey to, Bytes text) {
    Outbox.Item item = outbox.text(identity, to, Envelope.DIRECT, text);
    contacts.require(to);
    outbox.add(List.of(item));
  }

  public int waiting() {
    return outbox.size();
  }

  /** Seals the oldest waiting frame, or a dummy. */
  public Turn sealNext(long nowMs) {
    // Drawn on every turn, so that a real message costs the same work and randomness as a dummy.
    PublicKey nobody = cipher.dummyReceiver(identity, random);
    Outbox.Item next =
        outbox
            .next()
            .orElse(new Outbox.Item(identity, nobody, nobody, Envelope.DUMMY, Bytes.EMPTY));
    // After the clock was set back, stamps that stayed far ahead of it would all be refused.
    boolean setBack = lastStampMs - nowMs >= Freshness.SKEW.toMillis();
    lastStampMs = setBack ? nowMs : Math.max(nowMs, lastStampMs + 1);
    Bytes plaintext = new Envelope(next.kind(), lastStampMs, next.content()).encode(plaintextBytes);
    Bytes ciphertext = cipher.seal(next.from(), next.to(), plaintext, random);
    Letter letter = new Letter(next.to(), next.content(), ciphertext);
    return new Turn(
        ciphertext, next.kind() == Envelope.DIRECT ? Optional.of(letter) : Optional.empty());
  }

  /** Returns what a ciphertext brings, if it is for us or our groups, timely and new. */
  public Optional<Event> receive(long nowMs, Bytes ciphertext) {
    return open(ciphertext, stampMs -> freshness.timely(nowMs, stampMs));
  }

  /** Returns the letter if it is to us, from a friend, and not delivered before, at any age. */
  public Optional<Letter> open(Bytes ciphertext) {
    return open(ciphertext, stampMs -> true).flatMap(event -> Letter.of(event, ciphertext));
  }

  /** The mailbox's half of distancing. */
  public void wipe(long nowMs) {
    outbox.clear();
    groups.all().forEach(groups::leave);
    contacts.wipeTraffic();
    freshness.resume(nowMs, freshness.marks(nowMs));
  }

  private Optional<Event> open(Bytes ciphertext, LongPredicate timely) {
    Optional<Signcryption.Opened> direct =
        cipher.open(identity, id -> contacts.find(id).map(Contact::key), ciphertext);
    Optional<Event> toGroup = groups.open(ciphertext, timely);
    return direct.flatMap(opened -> read(opened, timely)).or(() -> toGroup);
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
