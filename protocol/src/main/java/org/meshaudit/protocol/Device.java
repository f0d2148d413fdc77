package org.meshaudit.protocol;

import java.time.Instant;
import java.util.List;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;

/**
 * One user's messenger. The app calls {@link #step} several times a second with the frames that it
 * heard, and puts the frames that come back on the air.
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
    return MeshDevice.create(
        name, Parts.hardened(settings.link()), settings, Streams.secure(), now);
  }

  /**
   * Brings back what {@link #save} wrote. The device refuses whatever was sealed before {@code
   * now}, since it may have been delivered already.
   */
  static Device restore(Bytes saved, char[] passphrase, Settings settings, Instant now)
      throws UnreadableException {
    return MeshDevice.restore(saved, passphrase, settings, now);
  }

  /** Returns this user's card, to show to a friend. */
  ContactCard card();

  /** Adds a card that was scanned in person. A key that is known already keeps its permissions. */
  Contact add(ContactCard card);

  /** Adds a card that a directory has proved. A key that was scanned in person stays as it is. */
  Contact addFromDirectory(ContactCard card);

  /** Sets all that a friend may do beyond writing to us. At first that is nothing. */
  Contact allow(PublicKey friend, Permission... permissions);

  /** Forgets a friend, and drops what waits to be sent to them. */
  void remove(PublicKey friend);

  /** Returns the contacts, oldest first. */
  List<Contact> contacts();

  /** Returns the length of the longest text, direct or to a group. */
  int textBytes();

  void send(PublicKey friend, Bytes text);

  /** Writes to a group, after announcing our key to it if that was not done lately. */
  void send(Group group, Bytes text);

  /** Sends each of two friends the other's card. */
  void introduce(PublicKey one, PublicKey other);

  /** Joins a group that is new or was agreed ahead. An invitation joins its group by itself. */
  void join(Group group);

  /** Forgets a group's key, and drops what waits to be sent to the group or about it. */
  void leave(Group group);

  List<Group> groups();

  /**
   * Invites a friend, and asks them to invite {@code delegated} in turn. They do so if they gave us
   * {@link Permission#DELEGATE}, and reach only people whom they or their own delegates know.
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
   * Runs the device once. No content of {@code heard} makes it throw.
   *
   * @param now the wall clock; if it falls back by more than one turn, the relay starts afresh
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
}
