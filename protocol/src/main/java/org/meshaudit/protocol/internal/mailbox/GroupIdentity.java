package org.meshaudit.protocol.internal.mailbox;

import java.nio.ByteBuffer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Hkdf;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** A group is a receiver like any other, whose keys every member derives from the shared key. */
public final class GroupIdentity {
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 group");

  private GroupIdentity() {}

  /** Runs the cipher's key generation with draw number i taken from HKDF with the salt i. */
  public static Identity of(Group group, Signcryption cipher) {
    return cipher.generate(
        new RandomSource() {
          private int draws;

          @Override
          public void nextBytes(byte[] bytes) {
            Bytes salt = Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt(draws++).array());
            ByteBuffer.wrap(bytes)
                .put(Hkdf.derive(group.key(), salt, LABEL, bytes.length).expose());
          }

          @Override
          public long nextLong() {
            byte[] bytes = new byte[Long.BYTES];
            nextBytes(bytes);
            return ByteBuffer.wrap(bytes).getLong();
          }
        });
  }
}
