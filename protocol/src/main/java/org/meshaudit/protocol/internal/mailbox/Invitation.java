package org.meshaudit.protocol.internal.mailbox;

import static java.util.stream.Collectors.toList;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.cipher.KeyId;

/**
 * The notice {@code group key (32) | name length (1) | name | key ids (8 each)}.
 *
 * @param delegated those whom the receiver is asked to invite
 */
public record Invitation(Group group, List<KeyId> delegated) {
  static final int MAX_DELEGATED = 127;

  private static final int KEY_BYTES = 32;

  Invitation without(KeyId invitee) {
    return new Invitation(
        group, delegated.stream().filter(id -> !id.equals(invitee)).collect(toList()));
  }

  public Bytes encode() {
    byte[] name = Bytes.utf8(group.name()).toArray();
    ByteBuffer out =
        ByteBuffer.allocate(KEY_BYTES + 1 + name.length + KeyId.BYTES * delegated.size());
    out.put(group.key().expose()).put((byte) name.length).put(name);
    delegated.forEach(id -> out.putLong(id.value()));
    return Bytes.of(out.array());
  }

  public static Optional<Invitation> parse(Bytes notice) {
    if (notice.length() <= KEY_BYTES) {
      return Optional.empty();
    }
    int idsAt = KEY_BYTES + 1 + notice.get(KEY_BYTES);
    int idBytes = notice.length() - idsAt;
    if (idBytes < 0 || idBytes % KeyId.BYTES != 0 || idBytes / KeyId.BYTES > MAX_DELEGATED) {
      return Optional.empty();
    }
    List<KeyId> delegated = new ArrayList<>();
    for (ByteBuffer ids = notice.slice(idsAt).asBuffer(); ids.hasRemaining(); ) {
      delegated.add(new KeyId(ids.getLong()));
    }
    Secret key = Secret.of(notice.slice(0, KEY_BYTES).toArray());
    return Names.decode(notice.slice(KEY_BYTES + 1, idsAt))
        .map(name -> new Invitation(new Group(name, key), delegated));
  }
}
