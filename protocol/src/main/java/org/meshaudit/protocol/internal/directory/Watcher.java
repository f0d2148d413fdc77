package org.meshaudit.protocol.internal.directory;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.directory.DirectoryException;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Signatures;

/** The client's side. */
public final class Watcher implements DirectoryClient {
  private static final int KEY_BYTES = Signatures.KEY_BYTES + Vrf.KEY_BYTES;
  private static final int USER_KEY_BYTES = 64;
  private static final Bytes MAGIC = Bytes.utf8("MESHWTCH");
  private static final int VERSION = 2;
  private static final int CHECKSUM_BYTES = 32;

  /** How long a replacement may take if the app names no epoch. */
  private static final int GRACE_EPOCHS = 20;

  private static final int NEVER = Integer.MAX_VALUE;

  private final Bytes directoryKey;
  private final String ownName;
  private final Vrf vrf;
  private final History history;
  private Vrf.@Nullable Evaluation ownIndex;
  private Optional<PublicKey> listed = Optional.empty();
  private Optional<PublicKey> expected = Optional.empty();
  private int dueEpoch = NEVER;
  private boolean overdueReported;
  private int lookupEpoch;

  public Watcher(Bytes directoryKey, String ownName, Vrf vrf) {
    if (directoryKey.length() != KEY_BYTES) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_KEY, "a directory's key has " + KEY_BYTES + " bytes");
    }
    Names.check(ownName);
    this.directoryKey = directoryKey;
    this.ownName = ownName;
    this.vrf = vrf;
    history = new History(directoryKey);
  }

  @Override
  public void expect(PublicKey ownKey) {
    // An app that repeats the call at every start must not put the alarm off.
    if (overdueReported || !expected.equals(Optional.of(ownKey))) {
      expect(ownKey, graceEnd());
    }
  }

  @Override
  public void expect(PublicKey ownKey, int epoch) {
    if (ownKey.bytes().length() != USER_KEY_BYTES) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_KEY, "a key has " + USER_KEY_BYTES + " bytes");
    }
    expected = Optional.of(ownKey);
    dueEpoch = epoch;
    overdueReported = false;
  }

  @Override
  public void follow(Bytes ownProof) throws DirectoryException {
    Proof proof = Proof.parse(ownProof);
    Optional<PublicKey> key = ownKeyInNextEpoch(proof);
    if (!key.equals(listed) && !key.equals(expected)) {
      throw new DirectoryException(
          DirectoryException.Reason.KEY_SWAPPED,
          "in epoch "
              + proof.root().epoch()
              + " the directory lists "
              + key.map(other -> "the key " + other.fingerprint()).orElse("no key")
              + " for your name, which you did not ask for; tell your friends to scan you in person",
          ownProof);
    }
    if (!key.equals(expected) && proof.root().epoch() >= dueEpoch) {
      overdueReported = true;
      throw new DirectoryException(
          DirectoryException.Reason.KEY_IGNORED,
          "in epoch "
              + proof.root().epoch()
              + " the directory still does not list your new key; ask again, or tell your friends to scan you in person",
          ownProof);
    }
    listed = key;
    history.append(proof.root());
  }

  @Override
  public void acknowledge(Bytes ownProof) throws DirectoryException {
    Proof proof = Proof.parse(ownProof);
    listed = ownKeyInNextEpoch(proof);
    history.append(proof.root());
    if (expected.isPresent() && dueEpoch == NEVER) {
      dueEpoch = graceEnd();
    }
  }

  @Override
  public int epoch() {
    return history.epoch();
  }

  @Override
  public Optional<PublicKey> listed() {
    return listed;
  }

  @Override
  public Optional<ContactCard> lookup(String name, Bytes bytes) throws DirectoryException {
    Names.check(name);
    Proof proof = Proof.parse(bytes);
    history.check(proof.root(), epoch(), epoch());
    Optional<PublicKey> found = proof.keyAt(index(name, proof));
    lookupEpoch = epoch();
    return found.map(key -> new ContactCard(name, key));
  }

  @Override
  public Bytes root() {
    if (epoch() == 0) {
      throw new IllegalStateException("follow the first epoch before comparing roots");
    }
    return history.roots().get(epoch() - 1).bytes();
  }

  @Override
  public void compare(Bytes theirRoot) throws DirectoryException {
    history.check(SignedRoot.parse(theirRoot), lookupEpoch, epoch());
  }

  @Override
  public Bytes save() {
    Bytes body =
        Bytes.concat(
            MAGIC,
            Bytes.of((byte) VERSION),
            directoryKey,
            field(Bytes.utf8(ownName)),
            field(listed.map(PublicKey::bytes).orElse(Bytes.EMPTY)),
            field(expected.map(PublicKey::bytes).orElse(Bytes.EMPTY)),
            Bytes.of(
                ByteBuffer.allocate(2 * Integer.BYTES)
                    .putInt(dueEpoch)
                    .putInt(lookupEpoch)
                    .array()),
            Bytes.concat(history.roots().stream().map(SignedRoot::bytes).toArray(Bytes[]::new)));
    return Bytes.concat(body, Sha256.of(body));
  }

  public static DirectoryClient restore(Bytes saved) throws UnreadableException {
    if (saved.length() < MAGIC.length() || !saved.slice(0, MAGIC.length()).equals(MAGIC)) {
      throw new UnreadableException(
          UnreadableException.Reason.WRONG_FORMAT, "this is no saved directory client");
    }
    int end = saved.length() - CHECKSUM_BYTES;
    if (end <= MAGIC.length() || !Sha256.of(saved.slice(0, end)).equals(saved.slice(end))) {
      throw damaged();
    }
    ByteBuffer in = saved.slice(MAGIC.length(), end).asBuffer();
    int version = Byte.toUnsignedInt(in.get());
    if (version > VERSION) {
      throw new UnreadableException(
          UnreadableException.Reason.NEWER_VERSION,
          "a newer app saved this directory client; update the app");
    }
    try {
      Watcher watcher = new Watcher(take(in, KEY_BYTES), field(in).asUtf8(), EcVrf.P256);
      watcher.listed = key(field(in));
      watcher.expected = key(field(in));
      if (version == VERSION) {
        watcher.dueEpoch = in.getInt();
        watcher.lookupEpoch = in.getInt();
      }
      while (in.hasRemaining()) {
        watcher.history.append(SignedRoot.parse(take(in, SignedRoot.BYTES)));
      }
      if (version < VERSION) {
        watcher.dueEpoch = watcher.expected.isPresent() ? watcher.graceEnd() : NEVER;
        // Version 1 does not say when it looked a name up, so assume the worst.
        watcher.lookupEpoch = watcher.epoch();
      }
      return watcher;
    } catch (BufferUnderflowException | RefusedException | DirectoryException e) {
      throw damaged();
    }
  }

  /**
   * A new user follows any number of epochs from before they asked, so a first key has no limit.
   */
  private int graceEnd() {
    return listed.isPresent() ? epoch() + GRACE_EPOCHS : NEVER;
  }

  private Optional<PublicKey> ownKeyInNextEpoch(Proof proof) throws DirectoryException {
    history.check(proof.root(), epoch() + 1, epoch() + 1);
    if (ownIndex == null || !ownIndex.proof().equals(proof.vrfProof())) {
      ownIndex = new Vrf.Evaluation(index(ownName, proof), proof.vrfProof());
    }
    return proof.keyAt(ownIndex.output());
  }

  private Bytes index(String name, Proof proof) throws DirectoryException {
    return vrf.verify(
            directoryKey.slice(Signatures.KEY_BYTES),
            Bytes.utf8(Names.fold(name)),
            proof.vrfProof())
        .orElseThrow(() -> Proof.invalid("is not about this name"));
  }

  private static Bytes field(Bytes value) {
    return Bytes.concat(Bytes.of((byte) value.length()), value);
  }

  private static Bytes field(ByteBuffer in) {
    return take(in, Byte.toUnsignedInt(in.get()));
  }

  private static Bytes take(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return Bytes.of(bytes);
  }

  private static Optional<PublicKey> key(Bytes field) {
    return field.length() == 0 ? Optional.empty() : Optional.of(new PublicKey(field));
  }

  private static UnreadableException damaged() {
    return new UnreadableException(
        UnreadableException.Reason.DAMAGED,
        "this saved directory client is damaged; use another copy");
  }
}
