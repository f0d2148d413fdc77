package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.Refusals.assertRefused;
import static org.meshaudit.protocol.Refusals.assertUnreadable;

import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.UnreadableException.Reason;

class ContactCardTest {
  private static final ContactCard CARD = new Mesh().device("Alice").card();
  private static final String TEXT = CARD.toText();

  @Property(seed = "12", tries = 64)
  void aCardOfAnyLengthRoundTrips(@ForAll @IntRange(min = 1, max = 32) int length)
      throws UnreadableException {
    ContactCard card = new ContactCard("n".repeat(length), CARD.key());

    assertThat(ContactCard.parse(card.toText())).isEqualTo(card);
  }

  @Test
  void caseLineBreaksAndAByteOrderMarkDoNotMatter() throws UnreadableException {
    String pasted =
        "\ufeff " + TEXT.toLowerCase(Locale.ROOT).replaceAll(".{20}", "$0\r\n") + "\u00a0";

    assertThat(ContactCard.parse(pasted)).isEqualTo(CARD);
  }

  @Test
  void everyTypoAndEveryCutIsCaught() {
    for (int at = TEXT.indexOf(':') + 1; at < TEXT.length(); at++) {
      String cut = TEXT.substring(0, at);
      assertUnreadable(Reason.DAMAGED, () -> ContactCard.parse(cut));
      for (char typo : "AB70".replace(TEXT.substring(at, at + 1), "").toCharArray()) {
        String mistyped = cut + typo + TEXT.substring(at + 1);
        assertUnreadable(Reason.DAMAGED, () -> ContactCard.parse(mistyped));
      }
    }
  }

  @Test
  void otherTextsGetTheirOwnErrors() {
    assertUnreadable(Reason.NEWER_VERSION, () -> ContactCard.parse(TEXT.replace("1:", "2:")));
    assertUnreadable(
        Reason.WRONG_FORMAT, () -> ContactCard.parse(Group.generate("Medics").toSecretText()));
    assertUnreadable(Reason.WRONG_FORMAT, () -> ContactCard.parse(TEXT.repeat(100)));
    assertUnreadable(
        Reason.DAMAGED,
        () ->
            ContactCard.parse(
                new ContactCard("Zero", new PublicKey(Bytes.repeat(0, 64))).toText()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "  ",
        "\u200d",
        "a\nb",
        "\u001b[2J",
        "\u202eboB",
        "\ud800",
        "123456789012345678901234567890123"
      })
  void namesThatCouldDisguiseAreRefused(String name) {
    assertRefused(RefusedException.Reason.INVALID_NAME, () -> new ContactCard(name, CARD.key()));
  }

  @Test
  void aFingerprintDependsOnEveryBitOfTheKey() {
    assertThat(
            IntStream.range(0, 512)
                .mapToObj(bit -> new PublicKey(CARD.key().bytes().flipBit(bit)).fingerprint()))
        .doesNotHaveDuplicates()
        .allMatch(digits -> digits.matches("\\d{5}( \\d{5}){5}"));
  }
}
