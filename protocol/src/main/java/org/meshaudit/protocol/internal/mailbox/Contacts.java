package org.meshaudit.protocol.internal.mailbox;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.KeyRing;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The friends list. No two contacts share a key id or a name, and none is ever overwritten. */
public final class Contacts {
  public static final int CAPACITY = 4096;

  private final PublicKey own;
  private final Signcryption cipher;
  private final Freshness freshness;
  private final Inbox inbox;
  private final KeyRing keys = new KeyRing();
  private final Map<PublicKey, String> firstNames = new HashMap<>();
  private final Map<KeyId, Contact> byId = new LinkedHashMap<>();
  private final Map<String, PublicKey> byName = new HashMap<>();
  private final Map<PublicKey, Sender> senders = new HashMap<>();

  Contacts(PublicKey own, Signcryption cipher, Freshness freshness, Inbox inbox) {
    this.own = own;
    this.cipher = cipher;
    this.freshness = freshness;
    this.inbox = inbox;
  }

  /** Adds a card. A known key takes the card's name and origin only from a source as good. */
  public Contact add(ContactCard card, Origin origin) {
    if (card.key().equals(own)) {
      throw new RefusedException(Reason.INVALID_KEY, "this is the device's own card");
    }
    Optional<Contact> known = find(card.key());
    if (known.isPresent() && rank(known.get().origin()) < rank(origin)) {
      return known.get();
    }
    Set<Permission> permissions = known.map(Contact::permissions).orElse(Set.of());
    if (!byName.getOrDefault(Names.fold(card.name()), card.key()).equals(card.key())) {
      check(card.key());
      throw new RefusedException(
          Reason.NAME_TAKEN, "another key has this name; choose a new name or remove that contact");
    }
    Contact added = put(new Contact(card.name(), card.key(), origin, permissions), card.name());
    if (!known.isPresent()) {
      inbox.learnedSender(card.key());
    }
    return added;
  }

  /** Stores a contact whether or not its name is free, so that no save fails over a name. */
  public Contact put(Contact contact, String firstName) {
    PublicKey key = contact.key();
    check(key);
    Contact known = byId.put(KeyId.of(key), contact);
    if (known != null) {
      byName.remove(Names.fold(known.name()), key);
    }
    byName.putIfAbsent(Names.fold(contact.name()), key);
    firstNames.putIfAbsent(key, firstName);
    keys.add(key);
    return contact;
  }

  private void check(PublicKey key) {
    if (!cipher.accepts(key)) {
      throw new RefusedException(Reason.INVALID_KEY, "the public key is malformed or of low order");
    }
    Contact known = byId.get(KeyId.of(key));
    if (known != null && !known.key().equals(key)) {
      throw new RefusedException(
          Reason.INVALID_KEY, "the public key has the id of another friend's");
    }
    if (known == null && byId.size() >= CAPACITY) {
      throw new RefusedException(
          Reason.TOO_MANY_CONTACTS, "a device holds " + CAPACITY + " contacts; remove one first");
    }
  }

  public Contact allow(PublicKey key, Set<Permission> permissions) {
    Contact known = require(key);
    Contact changed = new Contact(known.name(), key, known.origin(), permissions);
    byId.put(KeyId.of(key), changed);
    return changed;
  }

  public List<Contact> all() {
    return List.copyOf(byId.values());
  }

  public KeyRing keys() {
    return keys;
  }

  /**
   * Returns the name that a contact came with. A later one is the user's own, and stays private.
   */
  public String firstName(PublicKey key) {
    return firstNames.getOrDefault(key, require(key).name());
  }

  void remove(PublicKey key) {
    byName.remove(Names.fold(require(key).name()), key);
    firstNames.remove(key);
    keys.remove(KeyId.of(key));
    byId.remove(KeyId.of(key));
    Optional.ofNullable(senders.remove(key)).ifPresent(Sender::retire);
  }

  Optional<Contact> find(KeyId id) {
    return Optional.ofNullable(byId.get(id));
  }

  Optional<Contact> find(PublicKey key) {
    return find(KeyId.of(key)).filter(contact -> contact.key().equals(key));
  }

  Contact require(PublicKey key) {
    return find(key)
        .orElseThrow(
            () ->
                new RefusedException(
                    Reason.NOT_A_FRIEND, "this key is no contact; add its card first"));
  }

  Sender sender(Contact contact) {
    return senders.computeIfAbsent(contact.key(), key -> new Sender(key, freshness));
  }

  /** Forgets who wrote to us and when. */
  void wipeTraffic() {
    senders.clear();
  }

  private static int rank(Origin origin) {
    return origin instanceof Origin.InPerson ? 0 : 1 + origin.hops();
  }
}
