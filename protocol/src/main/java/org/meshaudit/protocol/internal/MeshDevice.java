package org.meshaudit.protocol.internal;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.mailbox.Policy;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/** The app's view of the mailbox and the control loop that the audit plays against. */
public final class MeshDevice implements Device {
  private static final long ADDRESS_BITS = (1L << 46) - 1;
  private static final Instant END_OF_STAMPS = Instant.ofEpochMilli(1L << 48);

  private final ContactCard card;
  private final Identity identity;
  private final Parts parts;
  private final Timing timing;
  private final Streams streams;
  private final Mailbox mailbox;
  private ControlLoop loop;
  private RadioAddress address;
  private long clockMs;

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
    clockMs = millis(now);
    loop = parts.start(mailbox, timing, clockMs, streams);
    address = drawAddress(streams);
  }

  public static Device create(
      String name, Parts parts, Settings settings, Streams streams, Instant now) {
    return new MeshDevice(
        name, parts.cipher().generate(streams.cipher()), parts, settings, streams, now);
  }

  public static Device restore(Bytes saved, char[] passphrase, Settings settings, Instant now)
      throws UnreadableException {
    Snapshot snapshot = Snapshot.parse(Vault.open(saved, passphrase));
    Parts parts = Parts.hardened(settings.link());
    MeshDevice device =
        new MeshDevice(
            snapshot.name(), snapshot.identity(), parts, settings, Streams.secure(), now);
    try {
      snapshot.contacts().forEach(device.mailbox.contacts()::put);
    } catch (RefusedException e) {
      throw Vault.damaged(e.reason() + " among its contacts");
    }
    device.mailbox.freshness().resume(millis(now), snapshot.marks());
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
    return mailbox.contacts().allow(friend, Set.copyOf(List.of(permissions)));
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
  public void join(Group group) {
    mailbox.groups().join(group);
  }

  @Override
  public void leave(Group group) {
    mailbox.groups().leave(group);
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
    long nowMs = millis(now);
    if (nowMs < clockMs - timing.sendRate().toMillis()) {
      // Waiting for the clock to catch up would silence the device, cover traffic and all.
      restart(nowMs);
    }
    clockMs = Math.max(clockMs, nowMs);
    List<Event> events = new ArrayList<>();
    return new Step(loop.step(clockMs, heard, events::add).broadcast(), events);
  }

  @Override
  public RadioAddress address() {
    return address;
  }

  @Override
  public RadioAddress distance(Instant now) {
    long nowMs = millis(now);
    mailbox.wipe(nowMs);
    restart(nowMs);
    address = drawAddress(streams);
    return address;
  }

  @Override
  public Bytes save(char[] passphrase) {
    Snapshot snapshot =
        new Snapshot(card.name(), identity, mailbox.freshness().marks(clockMs), contacts());
    return Vault.seal(snapshot.encode(), passphrase, Vault.Cost.DEFAULT, new SecureRandom());
  }

  private void restart(long nowMs) {
    clockMs = nowMs;
    loop = parts.start(mailbox, timing, nowMs, streams);
  }

  /** Bluetooth rules out an address whose random bits are all zero or all one. */
  private static RadioAddress drawAddress(Streams streams) {
    return new RadioAddress(streams.schedule().nextLong(1, ADDRESS_BITS));
  }

  private static long millis(Instant now) {
    if (now.isBefore(Instant.EPOCH) || !now.isBefore(END_OF_STAMPS)) {
      throw new IllegalArgumentException("the time must be from 1970 to 10889, not " + now);
    }
    return now.toEpochMilli();
  }
}
