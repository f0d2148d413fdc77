package org.meshaudit.protocol.internal.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;

class NoticeTest {
  private static final Parts PARTS = Parts.hardened(Link.BLE);
  private static final Group GROUP = new Group("G", Secret.of(new byte[32]));

  @Property(seed = "13", tries = 100)
  void piecesInAnyOrderGiveTheNoticeOnce(
      @ForAll @Size(min = 1, max = 2048) byte[] notice, @ForAll long seed) {
    List<Bytes> pieces = new ArrayList<>(Piece.split(Bytes.of(notice), 57));
    Collections.shuffle(pieces, new Random(seed));

    assertThat(assemble(new Reassembly(1), pieces)).containsExactly(Bytes.of(notice));
  }

  @Test
  void tooLongOrAlteredNoticesAndTheOldestUnfinishedOneAreDropped() {
    Reassembly reassembly = new Reassembly(1);
    List<Bytes> first = Piece.split(Bytes.repeat(1, 60), 57);
    List<Bytes> second = Piece.split(Bytes.repeat(2, 60), 57);

    assertThat(assemble(reassembly, Piece.split(Bytes.repeat(1, 2049), 57))).isEmpty();
    assertThat(assemble(reassembly, List.of(first.get(0), first.get(1).flipBit(60)))).isEmpty();
    assertThat(assemble(reassembly, List.of(first.get(0), second.get(0), first.get(1)))).isEmpty();
  }

  @Property(seed = "14", tries = 200)
  void nothingThatATrustedFriendSealsThrows(
      @ForAll @IntRange(max = 6) int kind,
      @ForAll @Size(min = 1, max = 105) byte[] notice,
      @ForAll boolean toGroup) {
    RandomSource random = Seeded.source(15);
    Identity friend = PARTS.cipher().generate(random);
    Mailbox mailbox = PARTS.mailbox(PARTS.cipher().generate(random), random);
    mailbox.befriend(friend.publicKey());
    mailbox.contacts().allow(friend.publicKey(), Set.of(Permission.values()));
    mailbox.groups().join(GROUP);
    Identity shared = GroupIdentity.of(GROUP, PARTS.cipher());
    Bytes plaintext = new Envelope(kind, 0, Piece.split(Bytes.of(notice), 111).get(0)).encode(120);
    Bytes ciphertext =
        PARTS
            .cipher()
            .seal(
                toGroup ? shared : friend,
                toGroup ? shared.publicKey() : mailbox.publicKey(),
                plaintext,
                random);

    Optional<Event> event = mailbox.receive(0, ciphertext);

    assertThat(event.filter(Event.Message.class::isInstance).isPresent())
        .isEqualTo(kind == Envelope.DIRECT && !toGroup);
    assertThat(event.filter(Event.GroupMessage.class::isInstance)).isEmpty();
  }

  private static List<Bytes> assemble(Reassembly reassembly, List<Bytes> pieces) {
    return pieces.stream()
        .flatMap(piece -> reassembly.add(new Envelope(Envelope.INVITATION, 0, piece)).stream())
        .toList();
  }
}
