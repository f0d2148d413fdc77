package org.meshaudit.protocol.internal.directory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.directory.DirectoryException;
import org.meshaudit.protocol.directory.DirectoryException.Reason;

/**
 * {@code signed root | VRF proof | depth (1) | siblings, top first (32 each) | end}. The end is 0
 * for an empty subtree, {@code 1 | index | commitment} for another name's leaf, or {@code 2 |
 * opening | key} for this name's.
 */
record Proof(SignedRoot root, Bytes vrfProof, List<Bytes> siblings, Bytes end) {
  private static final int HASH_BYTES = 32;
  private static final int DEPTH_AT = SignedRoot.BYTES + Vrf.PROOF_BYTES;
  private static final byte EMPTY = 0;
  private static final byte OTHER = 1;
  private static final byte OWN = 2;

  static Proof of(SignedRoot root, PrefixTree tree, Vrf.Evaluation name) {
    Bytes index = name.output();
    List<Bytes> siblings = new ArrayList<>();
    PrefixTree node = tree;
    while (node instanceof PrefixTree.Branch branch) {
      boolean one = PrefixTree.bit(index, siblings.size());
      siblings.add((one ? branch.zero() : branch.one()).hash());
      node = one ? branch.one() : branch.zero();
    }
    Bytes end = Bytes.of(EMPTY);
    if (node instanceof PrefixTree.Leaf leaf) {
      end =
          leaf.index().equals(index)
              ? Bytes.concat(Bytes.of(OWN), leaf.entry().opening(), leaf.entry().key().bytes())
              : Bytes.concat(Bytes.of(OTHER), leaf.index(), leaf.entry().commitment());
    }
    return new Proof(root, name.proof(), siblings, end);
  }

  static Proof parse(Bytes bytes) throws DirectoryException {
    SignedRoot root = SignedRoot.parse(bytes.slice(0, Math.min(bytes.length(), SignedRoot.BYTES)));
    int endAt = DEPTH_AT + 1 + (bytes.length() > DEPTH_AT ? bytes.get(DEPTH_AT) * HASH_BYTES : 0);
    if (bytes.length() <= endAt || bytes.length() != endAt + endBytes(bytes.get(endAt))) {
      throw invalid("has the wrong length");
    }
    List<Bytes> siblings = new ArrayList<>();
    for (int at = DEPTH_AT + 1; at < endAt; at += HASH_BYTES) {
      siblings.add(bytes.slice(at, at + HASH_BYTES));
    }
    return new Proof(root, bytes.slice(SignedRoot.BYTES, DEPTH_AT), siblings, bytes.slice(endAt));
  }

  Bytes encode() {
    Bytes path = Bytes.concat(siblings.toArray(new Bytes[0]));
    return Bytes.concat(root.bytes(), vrfProof, Bytes.of((byte) siblings.size()), path, end);
  }

  /** Returns the key at {@code index}, or nothing for a proof of absence. */
  Optional<PublicKey> keyAt(Bytes index) throws DirectoryException {
    Optional<PublicKey> key = Optional.empty();
    Bytes hash = PrefixTree.Empty.TREE.hash();
    if (end.get(0) == OWN) {
      key = Optional.of(new PublicKey(end.slice(1 + HASH_BYTES)));
      hash =
          new PrefixTree.Leaf(index, new PrefixTree.Entry(end.slice(1, 1 + HASH_BYTES), key.get()))
              .hash();
    } else if (end.get(0) == OTHER) {
      Bytes other = end.slice(1, 1 + HASH_BYTES);
      if (other.equals(index)) {
        throw invalid("passes off the name's own leaf as another's");
      }
      hash = PrefixTree.leafHash(other, end.slice(1 + HASH_BYTES));
    }
    for (int depth = siblings.size() - 1; depth >= 0; depth--) {
      hash =
          PrefixTree.bit(index, depth)
              ? PrefixTree.branchHash(siblings.get(depth), hash)
              : PrefixTree.branchHash(hash, siblings.get(depth));
    }
    if (!hash.equals(root.tree())) {
      throw invalid("does not lead to its signed root");
    }
    return key;
  }

  static DirectoryException invalid(String how) {
    return new DirectoryException(Reason.INVALID_PROOF, "the proof " + how);
  }

  private static int endBytes(int kind) {
    return switch (kind) {
      case EMPTY -> 1;
      case OTHER -> 1 + 2 * HASH_BYTES;
      case OWN -> 1 + 3 * HASH_BYTES;
      default -> 0;
    };
  }
}
