package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Streams;

class FriendFilterTest {
  private final RandomSource random = Seeded.source(1);
  private final FriendTags tags = new FriendTags();
  private final Identity alice = tags.generate(random);
  private final Identity bob = tags.generate(random);
  private final FriendFilter filter = new FriendFilter(bob);

  @Test
  void twoMessagesBetweenTheSameFriendsShareNoTag() {
    assertThat(FriendTags.tag(seal(Bytes.EMPTY))).isNotEqualTo(FriendTags.tag(seal(Bytes.EMPTY)));
  }

  @Test
  void anEmptyTextTakesExactlyTheOverheadAndOpens() {
    Bytes sealed = seal(Bytes.EMPTY);
    filter.admit(alice.publicKey());

    assertThat(sealed.length()).isEqualTo(filter.overhead());
    assertThat(filter.open(bob, id -> Optional.of(alice.publicKey()), sealed)).isPresent();
  }

  @Test
  void aWeakOrShortKeyIsRefused() {
    assertThat(filter.accepts(alice.publicKey())).isTrue();
    assertThat(filter.accepts(new PublicKey(Bytes.repeat(0, 64)))).isFalse();
    assertThat(new X25519Kem().accepts(Bytes.repeat(9, 31))).isFalse();
  }

  @Test
  void aDeviceAdmitsWhomItBefriends() {
    Node sender = join(alice);
    Node receiver = join(bob);
    sender.befriend(bob.publicKey());
    receiver.befriend(alice.publicKey());
    sender.send(bob.publicKey(), Bytes.utf8("hello"));
    long turnMs = Timing.DEFAULT.sendRate().toMillis();

    assertThat(receiver.step(turnMs, sender.step(turnMs, List.of()).broadcast()).delivered())
        .extracting(Letter::text)
        .containsExactly(Bytes.utf8("hello"));
  }

  private Bytes seal(Bytes plaintext) {
    return tags.seal(alice, bob.publicKey(), plaintext, random);
  }

  private Node join(Identity identity) {
    FriendFilter own = new FriendFilter(identity);
    own.admit((identity.equals(alice) ? bob : alice).publicKey());
    return Parts.hardened(Link.BLE)
        .withCipher(own)
        .join(identity, Timing.DEFAULT, 0, new Streams(random, random, random));
  }
}
