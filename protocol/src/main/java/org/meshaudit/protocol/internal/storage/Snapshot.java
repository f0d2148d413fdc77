package org.meshaudit.protocol.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.mailbox.Freshness;

/** What outlasts a restart. */
public record Snapshot(
    String name, Identity identity, Freshness.Marks marks, List<Contact> contacts) {
  private static final int KEY_BYTES = 64;
  private static final int MAX_CONTACT_BYTES = 1 + Names.MAX_BYTES + 2 * KEY_BYTES + 3;

  /** The length is rounded up to this, which hides the number of contacts roughly. */
  private static final int BLOCK_BYTES = 4096;

  private static final int IN_PERSON = 0;
  private static final int DIRECTORY = 1;
  private static final int INTRODUCED = 2;

  /** In the order of their bits. */
  private static final List<Permission> PERMISSIONS =
      List.of(Permission.INTRODUCE, Permission.DELEGATE);

  public Secret encode() {
    ByteBuffer out =
        ByteBuffer.allocate(
            2 * BLOCK_BYTES
                + contacts.size() * MAX_CONTACT_BYTES
                + marks.ahead().size() * 2 * Long.BYTES);
    putName(out, name);
    out.put(identity.publicKey().bytes().toArray()).put(identity.secret().expose());
    out.putLong(marks.pastMs()).putInt(marks.ahead().size());
    marks.ahead().forEach((sender, stampMs) -> out.putLong(sender.value()).putLong(stampMs));
    out.putShort((short) contacts.size());
    for (Contact contact : contacts) {
      putName(out, contact.name());
      out.put(contact.key().bytes().toArray());
      out.put((byte) contact.permissions().stream().mapToInt(Snapshot::bit).sum());
      if (contact.origin() instanceof Origin.Introduced introduced) {
        out.put((byte) INTRODUCED)
            .put((byte) introduced.hops())
            .put(introduced.by().bytes().toArray());
      } else {
        out.put((byte) (contact.origin() instanceof Origin.InPerson ? IN_PERSON : DIRECTORY));
      }
    }
    int blocks = (out.position() + BLOCK_BYTES - 1) / BLOCK_BYTES;
    return Secret.of(Arrays.copyOf(out.array(), blocks * BLOCK_BYTES));
  }

  public static Snapshot parse(Secret contents) throws UnreadableException {
    ByteBuffer in = ByteBuffer.wrap(contents.expose());
    try {
      String name = name(in);
      Identity identity = new Identity(key(in), Secret.of(take(in, KEY_BYTES)));
      long pastMs = in.getLong();
      Map<KeyId, Long> ahead = new HashMap<>();
      for (int left = in.getInt(); left > 0; left--) {
        ahead.put(new KeyId(in.getLong()), in.getLong());
      }
      List<Contact> contacts = new ArrayList<>();
      for (int left = Short.toUnsignedInt(in.getShort()); left > 0; left--) {
        contacts.add(contact(in));
      }
      return new Snapshot(name, identity, new Freshness.Marks(pastMs, ahead), contacts);
    } catch (BufferUnderflowException e) {
      throw Vault.damaged("its contents end early");
    }
  }

  private static Contact contact(ByteBuffer in) throws UnreadableException {
    String name = name(in);
    PublicKey key = key(in);
    int bits = in.get();
    Set<Permission> permissions = EnumSet.allOf(Permission.class);
    permissions.removeIf(permission -> (bits & bit(permission)) == 0);
    Origin origin =
        switch (in.get()) {
          case IN_PERSON -> new Origin.InPerson();
          case DIRECTORY -> new Origin.FromDirectory();
          case INTRODUCED -> {
            int hops = Byte.toUnsignedInt(in.get());
            yield new Origin.Introduced(key(in), hops);
          }
          default -> throw Vault.damaged("a contact has an unknown origin");
        };
    return new Contact(name, key, origin, permissions);
  }

  private static int bit(Permission permission) {
    return 1 << PERMISSIONS.indexOf(permission);
  }

  private static void putName(ByteBuffer out, String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    out.put((byte) utf8.length).put(utf8);
  }

  private static String name(ByteBuffer in) throws UnreadableException {
    return Names.decode(Bytes.of(take(in, Byte.toUnsignedInt(in.get()))))
        .orElseThrow(() -> Vault.damaged("a name is not valid"));
  }

  private static PublicKey key(ByteBuffer in) {
    return new PublicKey(Bytes.of(take(in, KEY_BYTES)));
  }

  private static byte[] take(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }
}
