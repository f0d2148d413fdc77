package org.meshaudit.protocol.internal.mailbox;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.Hkdf;

/**
 * The groups that no invitation can put this device in again. It outlasts distancing, so it holds
 * marks that say nothing to someone without the group's key.
 */
final class LeftGroups {
  /** Past this many the oldest is forgotten. */
  static final int CAPACITY = 1_024;

  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 left group");

  private final PublicKey own;
  private final Set<Long> marks = new LinkedHashSet<>();

  LeftGroups(PublicKey own) {
    this.own = own;
  }

  long markOf(Group group) {
    return ByteBuffer.wrap(Hkdf.derive(group.key(), own.bytes(), LABEL, Long.BYTES).expose())
        .getLong();
  }

  boolean contains(Group group) {
    return marks.contains(markOf(group));
  }

  void add(Group group) {
    marks.add(markOf(group));
    if (marks.size() > CAPACITY) {
      marks.remove(marks.iterator().next());
    }
  }

  /** Takes marks while there is room, so that they push out none of the user's own choices. */
  void fill(Collection<Long> more) {
    more.stream().filter(mark -> marks.size() < CAPACITY).forEachOrdered(marks::add);
  }

  void remove(Group group) {
    marks.remove(markOf(group));
  }

  List<Long> marks() {
    return new ArrayList<>(marks);
  }
}
