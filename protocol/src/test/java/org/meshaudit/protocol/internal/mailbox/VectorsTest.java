package org.meshaudit.protocol.internal.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/** Keeps the vectors in the docs equal to what the code does, and reads them back. */
class VectorsTest {
  private static final long STAMP_MS = 1_893_456_000_000L;
  private static final SignThenEncrypt CIPHER = SignThenEncrypt.HARDENED;
  private static final Identity ALICE = CIPHER.generate(counting(0));
  private static final Identity BOB = CIPHER.generate(counting(64));
  private static final Identity CAROL = CIPHER.generate(counting(192));
  private static final Group GROUP = new Group("Medics", Secret.of(run(160, 32)));
  private static final Pattern BLOCK = Pattern.compile("(?s)(?<=```vectors\n).*?(?=```)");
  private static final int WIDTH = 96;

  private final StringBuilder vectors = new StringBuilder();

  @Test
  void theProtocolPageIsCurrent() throws IOException {
    ContactCard card = new ContactCard("Alice", ALICE.publicKey());
    put("Alice's public key, for the secret key run(0, 64)", ALICE.publicKey().bytes());
    put("Bob's public key, for run(64, 64)", BOB.publicKey().bytes());
    put("Carol's public key, for run(192, 64)", CAROL.publicKey().bytes());
    put("Alice's fingerprint", ALICE.publicKey().fingerprint());
    put("Alice's card", card.toText());
    put("The group \"Medics\", for the key run(160, 32)", GROUP.toSecretText());
    put("Its fingerprint", GROUP.fingerprint());
    put("Its public key", GroupIdentity.of(GROUP, CIPHER).publicKey().bytes());
    Consumer<Mailbox> hello = alice -> alice.queue(BOB.publicKey(), Bytes.utf8("hello"));
    exchange("Frame on ble: \"hello\"", Link.BLE, hello);
    exchange("Frame on ble-compact: \"hello\"", Link.BLE_COMPACT, hello);
    exchange(
        "Frames on ble-compact, with stamps 1 ms apart: an introduction of \"Carol\" at 0 hops",
        Link.BLE_COMPACT,
        alice -> alice.introductions().introduce(BOB.publicKey(), CAROL.publicKey()));
    exchange(
        "Frame on ble: an invitation to the group that delegates Carol",
        Link.BLE,
        alice -> alice.invitations().invite(GROUP, BOB.publicKey(), List.of(CAROL.publicKey())));
    exchange(
        "Frames on ble, with stamps 1 ms apart: Alice's announcement, and \"hello\" to the group",
        Link.BLE,
        alice -> alice.groups().send(GROUP, Bytes.utf8("hello")));
    Contact bob =
        new Contact("Bob", BOB.publicKey(), new Origin.InPerson(), Set.of(Permission.INTRODUCE));
    Snapshot snapshot =
        new Snapshot(
            "Alice",
            ALICE,
            1,
            new MailboxState(
                List.of(new MailboxState.Friend(bob, "Bob")),
                new Freshness.Marks(Spans.NONE, Map.of()),
                List.of(),
                false,
                MailboxState.Gathering.NONE));
    Bytes saved =
        Vault.seal(snapshot.encode(), "kite".toCharArray(), new Vault.Cost(32, 3, 4), counting(16));
    put(
        "Last 32 bytes of Alice's first save: no stamps, \"Bob\" scanned and with INTRODUCE, passphrase \"kite\",\n"
            + "32 KiB, 3 passes, 4 lanes, salt run(16, 16)",
        saved.slice(saved.length() - 32));

    assertPageHasVectors("protocol.md");
  }

  @Test
  void theDirectoryPageIsCurrent() throws IOException {
    Directory directory = Directory.create(Secret.of(run(32, 32)));
    directory.register(new ContactCard("Alice", ALICE.publicKey()));
    directory.register(new ContactCard("Bob", BOB.publicKey()));
    directory.publish();
    put("Directory key, for the seed run(32, 32)", directory.key());
    put("Proof that \"Alice\" is present", directory.prove("Alice", 1));
    put("Proof that \"Carol\" is absent", directory.prove("Carol", 1));

    assertPageHasVectors("directory.md");
  }

  /** Notes Alice's frames up to the first that brings Bob an event. */
  private void exchange(String title, Link link, Consumer<Mailbox> action) {
    Mailbox alice = Parts.hardened(link).mailbox(ALICE, repeating(128));
    Mailbox bob = Parts.hardened(link).mailbox(BOB, repeating(128));
    alice.contacts().add(new ContactCard("Bob", BOB.publicKey()), new Origin.InPerson());
    alice.contacts().add(new ContactCard("Carol", CAROL.publicKey()), new Origin.InPerson());
    alice.groups().join(GROUP);
    bob.befriend(ALICE.publicKey());
    bob.groups().join(GROUP);
    action.accept(alice);
    List<Bytes> frames = new ArrayList<>();
    Bytes ciphertext;
    do {
      assertThat(alice.waiting()).as("frames left of: %s", title).isPositive();
      ciphertext = alice.sealNext(STAMP_MS).ciphertext();
      frames.add(new Frame(Frame.Kind.MESSAGE, ciphertext).encode());
    } while (bob.receive(STAMP_MS, ciphertext).isEmpty());
    put(title, frames.toArray());
  }

  private void put(String title, Object... values) {
    vectors.append(title).append('\n');
    for (Object value : values) {
      vectors
          .append("= ")
          .append(value.toString().replaceAll(".{" + WIDTH + "}(?=.)", "$0\n  "))
          .append('\n');
    }
  }

  private void assertPageHasVectors(String name) throws IOException {
    Path page = Path.of(System.getProperty("meshaudit.root", ".."), "docs", name);
    String text = Files.readString(page).replace("\r\n", "\n");
    String current = BLOCK.matcher(text).replaceFirst(Matcher.quoteReplacement(vectors.toString()));
    if (Boolean.getBoolean("meshaudit.writeVectors")) {
      Files.writeString(page, current);
      text = current;
    }
    assertThat(text).contains(vectors).isEqualTo(current);
  }

  private static byte[] run(int first, int length) {
    byte[] bytes = new byte[length];
    IntStream.range(0, length).forEach(i -> bytes[i] = (byte) (first + i));
    return bytes;
  }

  private static RandomSource counting(int first) {
    AtomicInteger next = new AtomicInteger(first);
    return drawing(length -> run(next.getAndAdd(length), length));
  }

  private static RandomSource repeating(int first) {
    return drawing(length -> run(first, length));
  }

  private static RandomSource drawing(IntFunction<byte[]> source) {
    return new RandomSource() {
      @Override
      public void nextBytes(byte[] bytes) {
        ByteBuffer.wrap(bytes).put(source.apply(bytes.length));
      }

      @Override
      public long nextLong() {
        throw new UnsupportedOperationException("the vectors draw bytes only");
      }
    };
  }
}
