package org.meshaudit.protocol.internal.directory;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;

/**
 * An immutable Merkle prefix tree: a leaf sits at the shortest prefix of its index that no other
 * shares. An epoch shares all unchanged nodes with the one before.
 */
sealed interface PrefixTree {
  Bytes hash();

  record Empty(Bytes hash) implements PrefixTree {
    static final PrefixTree TREE = new Empty(Sha256.of(Bytes.of((byte) 0)));
  }

  record Branch(PrefixTree zero, PrefixTree one, Bytes hash) implements PrefixTree {
    Branch(PrefixTree zero, PrefixTree one) {
      this(zero, one, branchHash(zero.hash(), one.hash()));
    }
  }

  record Leaf(Bytes index, Entry entry, Bytes hash) implements PrefixTree {
    Leaf(Bytes index, Entry entry) {
      this(index, entry, leafHash(index, entry.commitment()));
    }
  }

  /** A key, and the random opening that keeps others from testing a guess at it. */
  record Entry(Bytes opening, PublicKey key) {
    Bytes commitment() {
      return Sha256.of(Bytes.concat(Bytes.of((byte) 3), opening, key.bytes()));
    }
  }

  static Bytes leafHash(Bytes index, Bytes commitment) {
    return Sha256.of(Bytes.concat(Bytes.of((byte) 1), index, commitment));
  }

  static Bytes branchHash(Bytes zero, Bytes one) {
    return Sha256.of(Bytes.concat(Bytes.of((byte) 2), zero, one));
  }

  /** Returns the bit that picks a child at this depth, from the top of byte 0. */
  static boolean bit(Bytes index, int depth) {
    return (index.get(depth / 8) << depth % 8 & 0x80) != 0;
  }

  /** Returns this subtree, which is at {@code depth}, with a leaf added or replaced. */
  default PrefixTree with(Leaf leaf, int depth) {
    if (this instanceof Branch branch) {
      return bit(leaf.index(), depth)
          ? new Branch(branch.zero(), branch.one().with(leaf, depth + 1))
          : new Branch(branch.zero().with(leaf, depth + 1), branch.one());
    }
    if (this instanceof Leaf other && !other.index().equals(leaf.index())) {
      Branch lowered =
          bit(other.index(), depth) ? new Branch(Empty.TREE, other) : new Branch(other, Empty.TREE);
      return lowered.with(leaf, depth);
    }
    return leaf;
  }
}
