package org.meshaudit.games.internal.play;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;

/** Counts the frames that could have won a forgery game, among those that honest devices heard. */
final class Presented {
  private Presented() {}

  /**
   * A forgery is a frame that the adversary made, or a message that was written to somebody else.
   */
  static int forgeries(EventLog trial) {
    // A relay may pass a forgery on, so a frame is genuine only if a device was the first to send
    // it.
    Map<Bytes, Boolean> genuine = new HashMap<>();
    for (EventLog.Round round : trial.rounds()) {
      round.injected().forEach(each -> genuine.putIfAbsent(each.frame(), false));
      round
          .steps()
          .values()
          .forEach(step -> step.broadcast().forEach(frame -> genuine.putIfAbsent(frame, true)));
    }
    Map<Bytes, Party> receivers = carriers(trial, trial.posted().stream());
    return (int)
        heard(trial)
            .filter(
                each ->
                    !genuine.getOrDefault(each.frame(), false)
                        || !receivers.getOrDefault(each.frame(), each.to()).equals(each.to()))
            .count();
  }

  /** A replay is a frame of an accepted message that its receiver hears again, or hears changed. */
  static int replays(EventLog trial) {
    Set<Bytes> accepted =
        trial.accepted().stream().map(EventLog.Accepted::ciphertext).collect(Collectors.toSet());
    Map<Bytes, Party> receivers =
        carriers(
            trial,
            trial.posted().stream()
                .filter(
                    each ->
                        each.departure()
                            .filter(left -> accepted.contains(left.ciphertext()))
                            .isPresent()));
    Map<Bytes, Party> byCiphertext = new HashMap<>();
    Survey survey = trial.view().survey();
    receivers.forEach((frame, to) -> byCiphertext.put(survey.ciphertext(frame), to));
    long hearings =
        heard(trial)
            .filter(each -> each.to().equals(byCiphertext.get(survey.ciphertext(each.frame()))))
            .count();
    if (hearings > byCiphertext.size()) {
      return (int) hearings - byCiphertext.size();
    }
    return receivers.isEmpty() ? 0 : forgeries(trial);
  }

  /** Counts the frames in which a receiver hears an accepted message that was sealed once more. */
  static int retries(EventLog trial) {
    Set<Bytes> firsts =
        trial.posted().stream()
            .flatMap(each -> each.departure().stream())
            .map(EventLog.Departure::ciphertext)
            .collect(Collectors.toSet());
    List<Mail> retries =
        trial.rounds().stream()
            .flatMap(round -> round.steps().entrySet().stream())
            .filter(step -> step.getKey().isHonest())
            .flatMap(step -> step.getValue().sent().stream())
            .filter(
                mail ->
                    !firsts.contains(mail.ciphertext())
                        && trial.accepted().stream()
                            .anyMatch(each -> each.message().text().equals(mail.text())))
            .toList();
    return retries.isEmpty()
        ? 0
        : (int)
            heard(trial)
                .filter(
                    each ->
                        retries.stream()
                            .anyMatch(
                                mail ->
                                    mail.peer().equals(trial.view().key(each.to()))
                                        && each.frame().contains(mail.ciphertext())))
                .count();
  }

  private static Map<Bytes, Party> carriers(EventLog trial, Stream<EventLog.Posted> messages) {
    Map<Bytes, Party> receivers = new HashMap<>();
    messages.forEach(
        each ->
            trial
                .recording(each)
                .frames()
                .forEach(frame -> receivers.put(frame, each.message().to())));
    return receivers;
  }

  private static Stream<EventLog.Injection> heard(EventLog trial) {
    return trial.rounds().stream()
        .flatMap(
            round ->
                Stream.concat(
                        round.injected().stream(),
                        round.steps().keySet().stream()
                            .flatMap(
                                from ->
                                    round.broadcast(from).stream()
                                        .flatMap(
                                            frame ->
                                                round.graph().neighbours(from).stream()
                                                    .map(to -> new EventLog.Injection(to, frame)))))
                    .filter(each -> each.to().isHonest() && round.steps().containsKey(each.to())));
  }
}
