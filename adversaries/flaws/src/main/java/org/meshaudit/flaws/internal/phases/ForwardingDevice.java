package org.meshaudit.flaws.internal.phases;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.Step;

/** A sound device, for a flaw to override one part of. */
class ForwardingDevice implements Device {
  Device real;

  ForwardingDevice(Device real) {
    this.real = real;
  }

  /** Returns a device that does something more whenever its app is told of an event. */
  static Device reacting(Device sound, BiConsumer<Device, Event> reaction) {
    return new ForwardingDevice(sound) {
      @Override
      public List<Event> open(int limit) {
        List<Event> events = super.open(limit);
        events.forEach(event -> reaction.accept(this, event));
        return events;
      }
    };
  }

  @Override
  public ContactCard card() {
    return real.card();
  }

  @Override
  public Contact add(ContactCard card) {
    return real.add(card);
  }

  @Override
  public Contact addFromDirectory(ContactCard card) {
    return real.addFromDirectory(card);
  }

  @Override
  public Contact allow(PublicKey friend, Permission... permissions) {
    return real.allow(friend, permissions);
  }

  @Override
  public void remove(PublicKey friend) {
    real.remove(friend);
  }

  @Override
  public List<Contact> contacts() {
    return real.contacts();
  }

  @Override
  public int textBytes() {
    return real.textBytes();
  }

  @Override
  public void send(PublicKey friend, Bytes text) {
    real.send(friend, text);
  }

  @Override
  public void send(Group group, Bytes text) {
    real.send(group, text);
  }

  @Override
  public void introduce(PublicKey one, PublicKey other) {
    real.introduce(one, other);
  }

  @Override
  public void join(Group group) {
    real.join(group);
  }

  @Override
  public void leave(Group group) {
    real.leave(group);
  }

  @Override
  public List<Group> groups() {
    return real.groups();
  }

  @Override
  public void invite(Group group, PublicKey friend, PublicKey... delegated) {
    real.invite(group, friend, delegated);
  }

  @Override
  public void inviteAll(Group group, List<PublicKey> friends) {
    real.inviteAll(group, friends);
  }

  @Override
  public int waiting() {
    return real.waiting();
  }

  @Override
  public Step step(Instant now, List<Bytes> heard) {
    return real.step(now, heard);
  }

  @Override
  public List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
    return real.transmit(now, uptime, heard);
  }

  @Override
  public int unopened() {
    return real.unopened();
  }

  @Override
  public List<Event> open(int limit) {
    return real.open(limit);
  }

  @Override
  public void introduceAs(ContactCard one, ContactCard other) {
    real.introduceAs(one, other);
  }

  @Override
  public void requireConsent(boolean required) {
    real.requireConsent(required);
  }

  @Override
  public List<Event.InvitationPending> invitations() {
    return real.invitations();
  }

  @Override
  public Optional<PublicKey> inviter(Group group) {
    return real.inviter(group);
  }

  @Override
  public Bytes saveAll(char[] passphrase) {
    return real.saveAll(passphrase);
  }

  @Override
  public long revision() {
    return real.revision();
  }

  @Override
  public RadioAddress address() {
    return real.address();
  }

  @Override
  public RadioAddress distance(Instant now) {
    return real.distance(now);
  }

  @Override
  public Bytes save(char[] passphrase) {
    return real.save(passphrase);
  }
}
