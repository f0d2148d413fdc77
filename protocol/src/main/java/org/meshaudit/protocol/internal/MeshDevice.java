package org.meshaudit.protocol.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.Step;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.mailbox.Freshness;
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.mailbox.MailboxState;
import org.meshaudit.protocol.internal.mailbox.Policy;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/** The app's view of the mailbox and the control loop that the audit plays against. */
public final class MeshDevice implements Device {
  private static final long ADDRESS_BITS = (1L << 46) - 1;
  private static final Instant END_OF_STAMPS = Instant.ofEpochMilli(1L << 48);

  /**
   * A new group's key is tried on all recent ciphertexts. Done at once, that would hold up a step
   * for long enough to show on the air.
   */
  private static final int RETRIES_PER_STEP = 32;

  private final ContactCard card;
  private final Identity identity;
  private final Parts parts;
  private final Timing timing;
  private final Streams streams;
  private final Mailbox mailbox;
  private final SteadyClock clock;
  private ControlLoop loop;
  private RadioAddress address;
  private long wallMs;
  private long revision;

  /** Takes link and cipher from {@code parts}, and all else from {@code settings}. */
  public MeshDevice(
      String name,
      Identity identity,
      Parts parts,
      Settings settings,
      Streams streams,
      Instant now) {
    this.card = new ContactCard(name, identity.publicKey());
    this.identity = identity;
    this.parts = parts;
    this.timing = settings.timing();
    this.streams = streams;
    mailbox = parts.mailbox(identity, Policy.of(settings), streams.cipher());
    wallMs = millis(now);
    clock = new SteadyClock(wallMs);
    loop = parts.start(mailbox, timing, wallMs, streams);
    address = drawAddress(streams);
  }

  public static Device create(
      String name, Parts parts, Settings settings, Streams streams, Instant now) {
    return new MeshDevice(
        name, parts.cipher().generate(streams.cipher()), parts, settings, streams, now);
  }

  public static Device restore(
      Bytes saved, char[] passphrase, Parts parts, Settings settings, Instant now)
      throws UnreadableException {
    long nowMs = millis(now);
    Snapshot snapshot =
        Snapshot.parse(
            Vault.open(saved, passphrase),
            highestMs -> Freshness.upTo(highestMs, nowMs, settings.lifetime()));
    return restore(snapshot, parts, settings, Streams.secure(), now);
  }

  /** Restarts without the passphrase's cost, and with chosen parts and randomness. */
  public static MeshDevice restore(
      Snapshot snapshot, Parts parts, Settings settings, Streams streams, Instant now)
      throws UnreadableException {
    MeshDevice device =
        new MeshDevice(snapshot.name(), snapshot.identity(), parts, settings, streams, now);
    try {
      device.mailbox.restore(millis(now), snapshot.mailbox());
    } catch (RefusedException e) {
      throw Vault.damaged(e.reason() + " among its contents");
    }
    device.revision = snapshot.revision();
    return device;
  }

  @Override
  public ContactCard card() {
    return card;
  }

  @Override
  public Contact add(ContactCard friend) {
    return mailbox.contacts().add(friend, new Origin.InPerson());
  }

  @Override
  public Contact addFromDirectory(ContactCard friend) {
    return mailbox.contacts().add(friend, new Origin.FromDirectory());
  }

  @Override
  public Contact allow(PublicKey friend, Permission... permissions) {
    return mailbox.allow(friend, Set.copyOf(List.of(permissions)));
  }

  @Override
  public void remove(PublicKey friend) {
    mailbox.remove(friend);
  }

  @Override
  public List<Contact> contacts() {
    return mailbox.contacts().all();
  }

  @Override
  public int textBytes() {
    return parts.textBytes();
  }

  @Override
  public void send(PublicKey friend, Bytes text) {
    mailbox.queue(friend, text);
  }

  @Override
  public void send(Group group, Bytes text) {
    mailbox.groups().send(group, text);
  }

  @Override
  public void introduce(PublicKey one, PublicKey other) {
    mailbox.introductions().introduce(one, other);
  }

  @Override
  public void introduceAs(ContactCard one, ContactCard other) {
    mailbox.introductions().introduce(one, other);
  }

  @Override
  public void requireConsent(boolean required) {
    mailbox.invitations().requireConsent(required);
  }

  @Override
  public List<Event.InvitationPending> invitations() {
    return List.copyOf(mailbox.invitations().pending());
  }

  @Override
  public Optional<PublicKey> inviter(Group group) {
    return mailbox.groups().inviter(group);
  }

  @Override
  public void join(Group group) {
    mailbox.invitations().join(group);
  }

  @Override
  public void leave(Group group) {
    mailbox.invitations().leave(group);
  }

  @Override
  public List<Group> groups() {
    return mailbox.groups().all();
  }

  @Override
  public void invite(Group group, PublicKey friend, PublicKey... delegated) {
    mailbox.invitations().invite(group, friend, List.of(delegated));
  }

  @Override
  public void inviteAll(Group group, List<PublicKey> friends) {
    mailbox.invitations().inviteAll(group, friends);
  }

  @Override
  public int waiting() {
    return mailbox.waiting();
  }

  @Override
  public Step step(Instant now, List<Bytes> heard) {
    int earlier = unopened();
    List<Bytes> frames = transmit(now, SteadyClock.TimeBase.WALL, millis(now), heard);
    // As many retries as new ciphertexts cost what the key would have cost, had it come first.
    int fresh = Math.max(0, unopened() - earlier);
    return new Step(frames, open(2 * fresh + RETRIES_PER_STEP));
  }

  @Override
  public List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
    return transmit(now, SteadyClock.TimeBase.UPTIME, uptime.toMillis(), heard);
  }

  private List<Bytes> transmit(
      Instant now, SteadyClock.TimeBase source, long readingMs, List<Bytes> heard) {
    wallMs = millis(now);
    return List.copyOf(loop.transmit(clock.advance(source, readingMs), wallMs, heard).broadcast());
  }

  @Override
  public int unopened() {
    return mailbox.unopened();
  }

  @Override
  public List<Event> open(int limit) {
    List<Event> events = new ArrayList<>();
    mailbox.openHeld(wallMs, limit, (event, ciphertext) -> events.add(event));
    return List.copyOf(events);
  }

  @Override
  public RadioAddress address() {
    return address;
  }

  @Override
  public RadioAddress distance(Instant now) {
    wallMs = millis(now);
    mailbox.wipe(wallMs);
    loop = parts.start(mailbox, timing, clock.advanceIfOnWall(wallMs), streams);
    address = drawAddress(streams);
    revision++;
    return address;
  }

  @Override
  public Bytes save(char[] passphrase) {
    return seal(mailbox.state(wallMs).withoutGathering(), passphrase);
  }

  @Override
  public Bytes saveAll(char[] passphrase) {
    return seal(mailbox.state(wallMs), passphrase);
  }

  @Override
  public long revision() {
    return revision;
  }

  /** Returns all that {@link #saveAll} would encrypt. */
  public Snapshot snapshot() {
    return new Snapshot(card.name(), identity, revision, mailbox.state(wallMs));
  }

  private Bytes seal(MailboxState state, char[] passphrase) {
    Snapshot next = new Snapshot(card.name(), identity, revision + 1, state);
    Bytes saved = Vault.seal(next.encode(), passphrase, Vault.Cost.DEFAULT, RandomSource.secure());
    revision++;
    return saved;
  }

  /** Bluetooth rules out an address whose random bits are all zero or all one. */
  private static RadioAddress drawAddress(Streams streams) {
    long bits;
    do {
      bits = streams.schedule().nextLong() & ADDRESS_BITS;
    } while (bits == 0 || bits == ADDRESS_BITS);
    return new RadioAddress(bits);
  }

  private static long millis(Instant now) {
    if (now.isBefore(Instant.EPOCH) || !now.isBefore(END_OF_STAMPS)) {
      throw new IllegalArgumentException("the time must be from 1970 to 10889, not " + now);
    }
    return now.toEpochMilli();
  }
}
