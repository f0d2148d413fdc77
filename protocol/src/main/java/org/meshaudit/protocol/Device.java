package org.meshaudit.protocol;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.relay.SendBudget;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/**
 * One user's messenger. The app calls {@link #transmit} several times a second with the frames that
 * it heard, puts the frames that come back on the air, and then calls {@link #open}.
 *
 * <p>A request that cannot be served throws {@link RefusedException} and changes nothing. Whatever
 * is sent waits for the device's turn, one frame a turn, where it takes the place of a dummy. A
 * device is not thread-safe. Later releases may add methods here.
 */
public interface Device {
  /** Makes a device with a new identity and the default settings. */
  static Device create(String name, Instant now) {
    return create(name, Settings.DEFAULT, now);
  }

  /** Makes a device with a new identity. All its randomness comes from {@code SecureRandom}. */
  static Device create(String name, Settings settings, Instant now) {
    return create(name, settings, SendBudget.byDefault(settings.link(), settings.timing()), now);
  }

  /**
   * Makes a device for a radio with another rate than a phone's: 9.5 frames a second on Bluetooth,
   * and any number on Wi-Fi Direct or at intervals that no phone could keep. {@link
   * Double#POSITIVE_INFINITY} sets no limit.
   */
  static Device create(String name, Settings settings, double framesPerSecond, Instant now) {
    return MeshDevice.create(
        name, parts(settings, framesPerSecond), settings, Streams.secure(), now);
  }

  /**
   * Brings back what {@link #save} wrote. The device refuses whatever was sealed before {@code
   * now}, since it may have been delivered already.
   */
  static Device restore(Bytes saved, char[] passphrase, Settings settings, Instant now)
      throws UnreadableException {
    return restore(
        saved, passphrase, settings, SendBudget.byDefault(settings.link(), settings.timing()), now);
  }

  /** Restores a device for a radio with another rate, which a save does not record. */
  static Device restore(
      Bytes saved, char[] passphrase, Settings settings, double framesPerSecond, Instant now)
      throws UnreadableException {
    return MeshDevice.restore(saved, passphrase, parts(settings, framesPerSecond), settings, now);
  }

  /** Returns this user's card, to show to a friend. */
  ContactCard card();

  /** Adds a card that was scanned in person. A key that is known already keeps its permissions. */
  Contact add(ContactCard card);

  /** Adds a card that a directory has proved. A key that was scanned in person stays as it is. */
  Contact addFromDirectory(ContactCard card);

  /** Sets all that a friend may do beyond writing to us. At first that is nothing. */
  Contact allow(PublicKey friend, Permission... permissions);

  /** Forgets a friend, and drops what waits to be sent to them, about them or on their behalf. */
  void remove(PublicKey friend);

  /** Returns the contacts, oldest first. */
  List<Contact> contacts();

  /** Returns the length of the longest text, direct or to a group. */
  int textBytes();

  void send(PublicKey friend, Bytes text);

  /** Writes to a group, after announcing our key to it if that was not done lately. */
  void send(Group group, Bytes text);

  /** Sends each of two friends the other's card, under the name that it was first added with. */
  void introduce(PublicKey one, PublicKey other);

  /** Sends each of two friends the other's card, under the names given here. */
  default void introduceAs(ContactCard one, ContactCard other) {
    throw unsupported();
  }

  /** Sets whether an invitation waits for the user. At first it joins its group by itself. */
  default void requireConsent(boolean required) {
    throw unsupported();
  }

  /** Returns the invitations that wait for {@link #join} or {@link #leave}, oldest first. */
  default List<Event.InvitationPending> invitations() {
    return List.of();
  }

  /** Returns whose invitation brought us into a group, or nothing if we joined without one. */
  default Optional<PublicKey> inviter(Group group) {
    throw unsupported();
  }

  /**
   * Joins a group that is new or was agreed ahead, or accepts an invitation to it. Waiting
   * invitations to groups that look like it are dropped.
   */
  void join(Group group);

  /**
   * Forgets a group's key and drops what waits to be sent to the group or about it, or declines an
   * invitation to it. Later invitations to it are declined too.
   */
  void leave(Group group);

  List<Group> groups();

  /**
   * Invites a friend, and asks them to invite {@code delegated} in turn. They do so if they gave us
   * {@link Permission#DELEGATE}, and split the list as {@link #inviteAll} does. A share whose first
   * member is not their contact reaches nobody.
   */
  void invite(Group group, PublicKey friend, PublicKey... delegated);

  /**
   * Invites friends who all know one another and allow one another to {@link Permission#DELEGATE}.
   * Each invitation hands on half of those who are left, so the number of members doubles each
   * time.
   */
  void inviteAll(Group group, List<PublicKey> friends);

  /** Returns how many frames wait for a turn. */
  int waiting();

  /**
   * Runs the relay and the schedule once, and returns the frames to put on the air. It opens
   * nothing, so its time does not show what is for us. No content of {@code heard} makes it throw.
   *
   * <p>It returns no more frames than the radio can start before the next call, if calls come at a
   * steady pace. Send them in order: the device's own message is first.
   *
   * @param now the wall clock, which only stamps messages and judges their age
   * @param uptime a clock that nobody can set and that runs during sleep, from any origin
   */
  default List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
    throw unsupported();
  }

  /** Returns how many ciphertexts wait for {@link #open}. Of earlier steps' it keeps 4,096. */
  default int unopened() {
    throw unsupported();
  }

  /**
   * Tries at most {@code limit} ciphertexts, and returns what they brought. A try takes one trial
   * decryption, and one more for each group. Stop in time for the next {@link #transmit}.
   */
  default List<Event> open(int limit) {
    throw unsupported();
  }

  /**
   * Does {@link #transmit} and {@link #open} in one, for simulations. On a radio, prefer those: the
   * time that this takes depends on what opened, and a clock that is set forward looks like sleep.
   */
  Step step(Instant now, List<Bytes> heard);

  /** Returns the address to transmit from. */
  RadioAddress address();

  /**
   * Wipes the queue, the groups and the relay, draws a new turn, and from now on refuses whatever
   * was sealed earlier. Identity and contacts stay. The app must delete the messages that it shows.
   *
   * @return the new address, which the radio must take before it transmits again
   */
  RadioAddress distance(Instant now);

  /** Returns identity and contacts, encrypted. Takes 64 MiB and is slow on purpose. */
  Bytes save(char[] passphrase);

  /**
   * Like {@link #save}, with the groups, their invitations and what waits to be sent. A text that
   * leaves after the save is sent again if the save is restored, and arrives twice.
   */
  default Bytes saveAll(char[] passphrase) {
    throw unsupported();
  }

  /**
   * Returns a count that each save and each distancing raises, and that a save carries. Keep the
   * latest apart from the saves: a restored device with a lower one comes from an older save.
   */
  default long revision() {
    throw unsupported();
  }

  private static Parts parts(Settings settings, double framesPerSecond) {
    return Parts.hardened(settings.link()).withRelays(SmartRelay.limitedTo(framesPerSecond));
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("use a device from Device.create or Device.restore");
  }
}
