package org.meshaudit.protocol.internal.directory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.directory.DirectoryException;
import org.meshaudit.protocol.directory.DirectoryException.Reason;

/** The chain of roots that a client has followed, from the first epoch on. */
final class History {
  private final Bytes directoryKey;
  private final List<SignedRoot> roots = new ArrayList<>();

  History(Bytes directoryKey) {
    this.directoryKey = directoryKey;
  }

  List<SignedRoot> roots() {
    return Collections.unmodifiableList(roots);
  }

  int epoch() {
    return roots.size();
  }

  /** Takes a root that {@link #check} has placed in the next epoch. */
  void append(SignedRoot root) {
    roots.add(root);
  }

  /** Returns only if the root is signed, fits this history, and has an epoch in the range. */
  void check(SignedRoot root, int earliest, int latest) throws DirectoryException {
    int epoch = root.epoch();
    boolean seen = epoch <= epoch() && roots.get(epoch - 1).equals(root);
    if (!seen && !root.signedBy(directoryKey)) {
      throw Proof.invalid("is not signed by this directory");
    }
    if (epoch <= epoch() && !roots.get(epoch - 1).link().equals(root.link())) {
      throw forked(epoch, roots.get(epoch - 1).bytes(), root.bytes());
    }
    if (epoch == 1 && !root.previous().equals(SignedRoot.GENESIS)) {
      throw forked(1, root.bytes());
    }
    if (epoch > 1 && epoch == epoch() + 1 && !root.previous().equals(roots.get(epoch - 2).link())) {
      throw forked(epoch(), roots.get(epoch - 2).bytes(), root.bytes());
    }
    if (epoch > latest) {
      throw new DirectoryException(
          Reason.BEHIND,
          "this is from epoch "
              + epoch
              + "; follow from epoch "
              + (epoch() + 1)
              + " on, then try again");
    }
    if (epoch < earliest) {
      throw new DirectoryException(
          Reason.STALE, "this is from epoch " + epoch + "; ask for epoch " + earliest);
    }
  }

  private static DirectoryException forked(int epoch, Bytes... evidence) {
    return new DirectoryException(
        Reason.FORKED,
        "the directory has signed two histories by epoch "
            + epoch
            + "; trust no key from it, and show others the evidence",
        evidence);
  }
}
