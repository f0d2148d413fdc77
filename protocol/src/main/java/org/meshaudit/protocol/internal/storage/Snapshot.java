package org.meshaudit.protocol.internal.storage;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.mailbox.Freshness;
import org.meshaudit.protocol.internal.mailbox.MailboxState;
import org.meshaudit.protocol.internal.mailbox.MailboxState.Friend;
import org.meshaudit.protocol.internal.mailbox.MailboxState.Gathering;
import org.meshaudit.protocol.internal.mailbox.Spans;

/** What outlasts a restart. {@code docs/protocol.md} has the layout of both versions. */
public record Snapshot(String name, Identity identity, long revision, MailboxState mailbox) {
  private static final int SECRET_BYTES = 64;

  /** The length is rounded up to this, which hides the number of contacts roughly. */
  private static final int BLOCK_BYTES = 4096;

  private static final int IN_PERSON = 0;
  private static final int DIRECTORY = 1;
  private static final int INTRODUCED = 2;

  /** In the order of their bits. */
  private static final List<Permission> PERMISSIONS =
      List.of(Permission.INTRODUCE, Permission.DELEGATE);

  public Secret encode() {
    FieldWriter out = new FieldWriter();
    out.name(name).key(identity.publicKey()).raw(identity.secret().expose());
    put(out, mailbox.marks().past());
    out.list(
        mailbox.marks().ahead().entrySet(),
        4,
        sender -> put(out.number(sender.getKey().value(), 8), sender.getValue()));
    out.list(mailbox.friends(), 2, friend -> put(out, friend.contact()).name(friend.firstName()));
    out.number(revision, 8).number(mailbox.consentRequired() ? 1 : 0, 1);
    out.list(mailbox.refusedGroups(), 2, mark -> out.number(mark, 8));
    GatheringFormat.write(out, mailbox.gathering());
    return out.paddedTo(BLOCK_BYTES);
  }

  /**
   * Reads either version.
   *
   * @param upTo gives the stamps to refuse where version 1 kept only the highest
   */
  public static Snapshot parse(Vault.Contents contents, LongFunction<Spans> upTo)
      throws UnreadableException {
    boolean first = contents.version() == 1;
    FieldReader in = new FieldReader(contents.bytes());
    String name = in.name();
    Identity identity = new Identity(in.key(), Secret.of(in.raw(SECRET_BYTES)));
    FieldReader.ItemReader<Spans> stamps = () -> first ? upTo.apply(in.number(8)) : spans(in);
    Spans past = stamps.read();
    Map<KeyId, Spans> ahead = new LinkedHashMap<>();
    for (long left = in.number(4); left > 0; left--) {
      ahead.put(new KeyId(in.number(8)), stamps.read());
    }
    Freshness.Marks marks = new Freshness.Marks(past, ahead);
    List<Friend> friends =
        in.list(
            2,
            () -> {
              Contact contact = contact(in);
              return new Friend(contact, first ? contact.name() : in.name());
            });
    if (first) {
      return new Snapshot(
          name, identity, 0, new MailboxState(friends, marks, List.of(), false, Gathering.NONE));
    }
    long revision = in.number(8);
    boolean consent = in.number(1) != 0;
    List<Long> refused = in.list(2, () -> in.number(8));
    return new Snapshot(
        name,
        identity,
        revision,
        new MailboxState(friends, marks, refused, consent, GatheringFormat.read(in)));
  }

  private static void put(FieldWriter out, Spans stamps) {
    out.list(stamps.spans(), 1, span -> out.number(span.firstMs(), 8).number(span.lastMs(), 8));
  }

  private static Spans spans(FieldReader in) throws UnreadableException {
    return new Spans(in.list(1, () -> new Spans.Span(in.number(8), in.number(8))));
  }

  private static FieldWriter put(FieldWriter out, Contact contact) {
    out.name(contact.name()).key(contact.key());
    out.number(contact.permissions().stream().mapToInt(Snapshot::bit).sum(), 1);
    return contact.origin() instanceof Origin.Introduced introduced
        ? out.number(INTRODUCED, 1).number(introduced.hops(), 1).key(introduced.by())
        : out.number(contact.origin() instanceof Origin.InPerson ? IN_PERSON : DIRECTORY, 1);
  }

  private static Contact contact(FieldReader in) throws UnreadableException {
    String name = in.name();
    PublicKey key = in.key();
    long bits = in.number(1);
    Set<Permission> permissions = EnumSet.allOf(Permission.class);
    permissions.removeIf(permission -> (bits & bit(permission)) == 0);
    Origin origin =
        switch ((int) in.number(1)) {
          case IN_PERSON -> new Origin.InPerson();
          case DIRECTORY -> new Origin.FromDirectory();
          case INTRODUCED -> {
            int hops = (int) in.number(1);
            yield new Origin.Introduced(in.key(), hops);
          }
          default -> throw Vault.damaged("a contact has an unknown origin");
        };
    return new Contact(name, key, origin, permissions);
  }

  private static int bit(Permission permission) {
    return 1 << PERMISSIONS.indexOf(permission);
  }
}
