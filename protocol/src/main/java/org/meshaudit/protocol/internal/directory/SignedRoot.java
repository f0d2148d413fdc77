package org.meshaudit.protocol.internal.directory;

import java.nio.ByteBuffer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.directory.DirectoryException;
import org.meshaudit.protocol.directory.DirectoryException.Reason;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Signatures;

/**
 * {@code version (1) | epoch (4) | link to the previous root (32) | tree hash (32) | signature}.
 */
record SignedRoot(Bytes bytes) {
  static final int VERSION = 1;
  static final int BYTES = 133;

  /** What the first root links to. */
  static final Bytes GENESIS = Bytes.repeat(0, 32);

  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 directory root");
  private static final int PREVIOUS_AT = 5;
  private static final int TREE_AT = 37;
  private static final int SIGNATURE_AT = 69;

  static SignedRoot sign(
      Identity signer, Bytes directoryKey, int epoch, Bytes previous, Bytes tree) {
    ByteBuffer head = ByteBuffer.allocate(PREVIOUS_AT).put((byte) VERSION).putInt(epoch);
    Bytes body = Bytes.concat(Bytes.of(head.array()), previous, tree);
    return new SignedRoot(
        Bytes.concat(body, Signatures.sign(signer, Bytes.concat(LABEL, directoryKey, body))));
  }

  /** Checks the form, and not the signature. */
  static SignedRoot parse(Bytes bytes) throws DirectoryException {
    if (bytes.length() > 0 && bytes.get(0) > VERSION) {
      throw new DirectoryException(
          Reason.NEWER_VERSION,
          "the directory speaks version " + bytes.get(0) + "; update the app");
    }
    SignedRoot root = new SignedRoot(bytes);
    if (bytes.length() != BYTES || bytes.get(0) != VERSION || root.epoch() < 1) {
      throw new DirectoryException(Reason.INVALID_PROOF, "the signed root is malformed");
    }
    return root;
  }

  boolean signedBy(Bytes directoryKey) {
    return Signatures.verify(
        directoryKey.slice(0, Signatures.KEY_BYTES),
        Bytes.concat(LABEL, directoryKey, bytes.slice(0, SIGNATURE_AT)),
        bytes.slice(SIGNATURE_AT));
  }

  int epoch() {
    return bytes.asBuffer().getInt(1);
  }

  Bytes previous() {
    return bytes.slice(PREVIOUS_AT, TREE_AT);
  }

  Bytes tree() {
    return bytes.slice(TREE_AT, SIGNATURE_AT);
  }

  /** Returns what the next root must link to. */
  Bytes link() {
    return Sha256.of(bytes.slice(0, SIGNATURE_AT));
  }
}
