package org.meshaudit.games.rules;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.play.Carriers;
import org.meshaudit.games.internal.play.Challenger;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/** The controls that several games share. Each says why a trial tested nothing, if so. */
public final class Controls {
  /** The devices took every key, and sent every query before the adversary had finished. */
  public static final Rule QUERIES_LEFT =
      log -> log.note(Challenger.REFUSED).or(() -> log.note(Challenger.UNSENT));

  /**
   * Some query had two sides, and the adversary heard a challenge or watched one being accepted.
   */
  public static final Rule CHALLENGE_TRAVELLED =
      log ->
          unless(
                  log.queries().stream().anyMatch(Query::differs),
                  "no query had two different sides")
              .or(() -> travelled(log));

  private Controls() {}

  /** Returns the cause, unless what a control asks for holds. */
  public static Optional<String> unless(boolean holds, String cause) {
    return holds ? Optional.empty() : Optional.of(cause);
  }

  private static Optional<String> travelled(EventLog log) {
    List<EventLog.Posted> challenges =
        log.posted().stream().filter(EventLog.Posted::challenge).toList();
    if (challenges.isEmpty()) {
      return Optional.empty();
    }
    if (challenges.stream().anyMatch(log::isAccepted)) {
      return unless(
          !log.view().sightings().isEmpty() || log.rounds().stream().anyMatch(Controls::isWatched),
          "no malicious party listened");
    }
    List<Bytes> heard = log.view().messages().stream().map(Sighting::frame).toList();
    return unless(log.note(Challenger.EXPECTS_DELIVERY).isEmpty(), "no challenge was delivered")
        .or(
            () ->
                unless(
                    challenges.stream()
                        .flatMap(each -> each.departure().stream())
                        .anyMatch(left -> !Carriers.of(left.ciphertext(), heard).isEmpty()),
                    "no challenge was among the frames that the adversary heard and took for messages"));
  }

  private static boolean isWatched(EventLog.Round round) {
    return round.graph().edges().stream()
        .anyMatch(edge -> edge.one().isHonest() != edge.other().isHonest());
  }
}
