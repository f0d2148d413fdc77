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
  private static final int VERSION = 1;
  private static final int CHECKSUM_BYTES = 32;

  private final Bytes directoryKey;
  private final String ownName;
  private final Vrf vrf;
  private final History history;
  private Vrf.@Nullable Evaluation ownIndex;
  private Optional<PublicKey> listed = Optional.empty();
  private Optional<PublicKey> expected = Optional.empty();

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
    if (ownKey.bytes().length() != USER_KEY_BYTES) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_KEY, "a key has " + USER_KEY_BYTES + " bytes");
    }
    expected = Optional.of(ownKey);
  }

  @Override
  public void follow(Bytes ownProof) throws DirectoryException {
    Proof proof = Proof.parse(ownProof);
    history.check(proof.root(), epoch() + 1, epoch() + 1);
    if (ownIndex == null || !ownIndex.proof().equals(proof.vrfProof())) {
      ownIndex = new Vrf.Evaluation(index(ownName, proof), proof.vrfProof());
    }
    Optional<PublicKey> key = proof.keyAt(ownIndex.output());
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
    listed = key;
    history.append(proof.root());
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
    return proof.keyAt(index(name, proof)).map(key -> new ContactCard(name, key));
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
    history.check(SignedRoot.parse(theirRoot), 1, epoch());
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
    if (Byte.toUnsignedInt(in.get()) > VERSION) {
      throw new UnreadableException(
          UnreadableException.Reason.NEWER_VERSION,
          "a newer app saved this directory client; update the app");
    }
    try {
      Watcher watcher = new Watcher(take(in, KEY_BYTES), field(in).asUtf8(), EcVrf.P256);
      watcher.listed = key(field(in));
      watcher.expected = key(field(in));
      while (in.hasRemaining()) {
        watcher.history.append(SignedRoot.parse(take(in, SignedRoot.BYTES)));
      }
      return watcher;
    } catch (BufferUnderflowException | RefusedException | DirectoryException e) {
      throw damaged();
    }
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
