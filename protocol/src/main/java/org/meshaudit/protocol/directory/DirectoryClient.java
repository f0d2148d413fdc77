package org.meshaudit.protocol.directory;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.directory.EcVrf;
import org.meshaudit.protocol.internal.directory.Watcher;

/**
 * A user's side. A directory that gives out a false key must show it to the name's owner as well,
 * whom {@link #follow} alerts, or keep two histories, which {@link #compare} exposes. Both detect a
 * lie and neither prevents it. A call that throws changes nothing. Later releases may add methods.
 */
public interface DirectoryClient {
  /** Starts before the first epoch, and expects {@code ownName} to have no key yet. */
  static DirectoryClient create(Bytes directoryKey, String ownName) {
    return new Watcher(directoryKey, ownName, EcVrf.P256);
  }

  /** Brings back what {@link #save} wrote. */
  static DirectoryClient restore(Bytes saved) throws UnreadableException {
    return Watcher.restore(saved);
  }

  /**
   * Notes that we asked to be listed with this key. Once it has appeared, no other is accepted. If
   * it replaces a listed key, it is due within 20 epochs of the last that was followed, so a client
   * that is far behind must name the epoch.
   */
  void expect(PublicKey ownKey);

  /** The same, but any epoch from {@code dueEpoch} on without the key is {@code KEY_IGNORED}. */
  default void expect(PublicKey ownKey, int dueEpoch) {
    throw new UnsupportedOperationException("this client keeps no deadline");
  }

  /** Moves on by one epoch, with the proof for our own name. No epoch can be skipped. */
  void follow(Bytes ownProof) throws DirectoryException;

  /**
   * Follows an epoch that raised {@code KEY_SWAPPED} or {@code KEY_IGNORED}, and takes what it
   * lists as the owner's. Call it only if the user recognises the key, such as that of an earlier
   * phone.
   */
  default void acknowledge(Bytes ownProof) throws DirectoryException {
    throw new UnsupportedOperationException("this client cannot pass an alarm");
  }

  /** Returns the last epoch that was followed, or 0. */
  int epoch();

  /** Returns the key that is listed for our own name in that epoch. */
  Optional<PublicKey> listed();

  /** Checks a proof of that epoch. Returns the card, or nothing if the name is proved absent. */
  Optional<ContactCard> lookup(String name, Bytes proof) throws DirectoryException;

  /** Returns the last signed root, for other users to compare. Takes an epoch of at least 1. */
  Bytes root();

  /**
   * Returns only if another user's root is part of the history that we have followed, and no older
   * than our last lookup. That user has then checked their entry in every epoch that we used.
   */
  void compare(Bytes theirRoot) throws DirectoryException;

  /** Returns this client's state. It is not encrypted, and holds our name but none looked up. */
  Bytes save();
}
