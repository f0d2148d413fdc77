package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;

class FriendTagsTest {
  private final RandomSource random = Seeded.source(1);
  private final FriendTags cipher = new FriendTags();
  private final Identity alice = cipher.generate(random);
  private final Identity bob = cipher.generate(random);
  private final Identity mallory = cipher.generate(random);
  private final Bytes sealed = cipher.seal(alice, bob.publicKey(), Bytes.utf8("hello"), random);

  private Optional<Signcryption.Opened> open(
      Identity receiver, Bytes ciphertext, Identity... admitted) {
    FriendFilter filter = new FriendFilter(receiver);
    Stream.of(admitted).forEach(friend -> filter.admit(friend.publicKey()));
    return filter.open(
        receiver,
        id ->
            Stream.of(alice, mallory)
                .map(Identity::publicKey)
                .filter(key -> KeyId.of(key).equals(id))
                .findAny(),
        ciphertext);
  }

  @Test
  void onlyAReceiverThatAdmittedTheSenderOpensAMessage() {
    assertThat(open(bob, sealed, mallory, alice))
        .contains(new Signcryption.Opened(alice.publicKey(), Bytes.utf8("hello")));
    assertThat(open(bob, sealed, mallory)).isEmpty();
    assertThat(open(mallory, sealed, alice)).isEmpty();
  }

  @Test
  void everyFlippedBitAndEveryCutIsRefused() {
    FriendFilter filter = new FriendFilter(bob);
    filter.admit(alice.publicKey());
    Stream<Bytes> damaged =
        Stream.concat(
            IntStream.range(0, 8 * sealed.length()).mapToObj(sealed::flipBit),
            IntStream.range(0, sealed.length()).mapToObj(length -> sealed.slice(0, length)));
    assertThat(damaged)
        .allMatch(bytes -> filter.open(bob, id -> Optional.of(alice.publicKey()), bytes).isEmpty());
  }

  @Test
  void anotherFriendCannotPutItsOwnTagOnAMessage() {
    long tag =
        new FriendTags.Key(mallory, mallory.publicKey(), bob.publicKey())
            .tag(FriendTags.hash(sealed));
    byte[] retagged = sealed.toArray();
    ByteBuffer.wrap(retagged).putLong(retagged.length - FriendTags.TAG_BYTES, tag);
    assertThat(open(bob, Bytes.of(retagged), alice, mallory)).isEmpty();
  }

  @Test
  void aHundredBytesOfTextStillFit() {
    assertThat(Parts.hardened(Link.BLE).withCipher(cipher).textBytes()).isGreaterThanOrEqualTo(100);
  }
}
