package org.meshaudit.reports.internal.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.story.Giveaway;
import org.meshaudit.reports.internal.story.WorldContrast;

/** Names the cause of a failure from its trial, and so does it for a plugin's check as well. */
final class Diagnosis {
  /** These have no trial that could be read, and each can be won in only one way. */
  private static final Map<String, Weakness> BY_CHECK =
      Map.of(
          "primitive/cpa-length", Weakness.TEXT_IN_LENGTH,
          "primitive/cpa-patterns", Weakness.TEXT_IN_BYTES,
          "primitive/cpa-repeats", Weakness.TEXT_IN_BYTES,
          "primitive/anonymity-key-search", Weakness.RECEIVER_IN_BYTES,
          "primitive/anonymity-linking", Weakness.RECEIVER_IN_BYTES,
          "primitive/integrity-damage", Weakness.TAMPERING,
          "primitive/integrity-forwarding", Weakness.FORWARDING,
          "primitive/integrity-impersonation", Weakness.IMPERSONATION,
          "primitive/integrity-reflection", Weakness.REFLECTION,
          "coupled/decryption", Weakness.RECEIVER_IN_TRAFFIC);

  private static final int PIECE = 4;

  private Diagnosis() {}

  static Wording of(CheckResult failure) {
    if (!(failure.check().property() instanceof Property property)) {
      return Weakness.of(failure.check().property());
    }
    Optional<Weakness> shown =
        switch (property) {
          case CONTENT ->
              leak(
                  failure,
                  Weakness.TEXT_IN_BYTES,
                  Weakness.TEXT_IN_LENGTH,
                  Weakness.TEXT_IN_TRAFFIC);
          case RECEIVER ->
              leak(
                  failure,
                  Weakness.RECEIVER_IN_BYTES,
                  Weakness.RECEIVER_IN_TRAFFIC,
                  Weakness.RECEIVER_IN_TRAFFIC);
          case ACTIVITY ->
              leak(failure, Weakness.DUMMIES_DIFFER, Weakness.NO_COVER, Weakness.NO_COVER);
          case AUTHENTICITY -> failure.worlds().stream().findFirst().flatMap(Diagnosis::forgery);
          default -> Optional.empty();
        };
    return shown
        .or(() -> Optional.ofNullable(BY_CHECK.get(failure.id())))
        .map(Wording.class::cast)
        .orElse(Weakness.of(failure.check().property()));
  }

  private static Optional<Weakness> leak(
      CheckResult failure, Weakness bytes, Weakness length, Weakness traffic) {
    return WorldContrast.of(failure)
        .flatMap(WorldContrast::giveaway)
        .map(
            giveaway ->
                giveaway == Giveaway.BYTES
                    ? bytes
                    : giveaway == Giveaway.LENGTH ? length : traffic);
  }

  private static Optional<Weakness> forgery(Transcript trial) {
    return Mint.MINT.wins(trial).stream().findFirst().map(forged -> forgery(trial, forged));
  }

  private static Weakness forgery(Transcript trial, EventLog.Accepted forged) {
    Message message = forged.message();
    List<EventLog.Posted> left =
        trial.posted().stream().filter(each -> each.departure().isPresent()).toList();
    List<EventLog.Posted> own =
        left.stream().filter(each -> each.sender().equals(forged.sender())).toList();
    if (own.stream().anyMatch(each -> each.message().equals(message))) {
      return Weakness.TAMPERING;
    }
    Message returned = new Message(forged.sender(), message.text());
    if (left.stream()
        .anyMatch(each -> each.sender().equals(message.to()) && each.message().equals(returned))) {
      return Weakness.REFLECTION;
    }
    if (own.stream().anyMatch(each -> each.message().text().equals(message.text()))) {
      return Weakness.FORWARDING;
    }
    List<Bytes> genuine =
        own.stream().map(each -> each.departure().orElseThrow().ciphertext()).toList();
    return isMostlyOf(forged.ciphertext(), genuine) ? Weakness.TAMPERING : Weakness.IMPERSONATION;
  }

  private static boolean isMostlyOf(Bytes forged, List<Bytes> genuine) {
    int pieces = forged.length() / PIECE;
    long copied =
        IntStream.range(0, pieces)
            .mapToObj(i -> forged.slice(i * PIECE, (i + 1) * PIECE))
            .filter(piece -> genuine.stream().anyMatch(each -> each.contains(piece)))
            .count();
    return 2 * copied > pieces;
  }
}
