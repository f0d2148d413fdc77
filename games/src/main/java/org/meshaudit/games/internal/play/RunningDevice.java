package org.meshaudit.games.internal.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.rules.EventLog.Departure;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/**
 * One running device, as the network sees it. Messages beyond the target's {@code maxQueued} wait
 * here, which looks the same on the air as a longer queue.
 */
final class RunningDevice {
  /** A message on its way out. */
  static final class Waiting {
    private final PublicKey to;
    Posted posted;
    boolean isLost;
    int fedInRound;

    private Waiting(Posted posted, PublicKey to) {
      this.posted = posted;
      this.to = to;
    }
  }

  final int number;
  final Secret seed;
  final Set<PublicKey> friends = new HashSet<>();
  final List<Waiting> all = new ArrayList<>();
  boolean isAsleep;

  /** How many frames the adversary has given it for the next round. */
  int handed;

  /** Whether it listed a message as sent more often than it was given it. */
  boolean hasRetried;

  /**
   * Whether a message was taken to have left, when that may have been the retry of an equal one.
   */
  boolean mayHaveMistakenRetry;

  private final Set<Message> departed = new HashSet<>();
  private final Deque<Waiting> backlog = new ArrayDeque<>();
  private final List<Waiting> queued = new ArrayList<>();
  private List<Bytes> heard = new ArrayList<>();

  RunningDevice(int number, Secret seed) {
    this.number = number;
    this.seed = seed;
  }

  void hear(List<Bytes> frames) {
    if (!isAsleep) {
      heard.addAll(frames);
    }
  }

  Session.Hearing takeHeard() {
    Session.Hearing hearing = new Session.Hearing(number, heard);
    heard = new ArrayList<>();
    handed = 0;
    return hearing;
  }

  int unread() {
    return heard.size();
  }

  Waiting post(Party sender, Message message, PublicKey to, int round, boolean challenge) {
    Waiting waiting =
        new Waiting(
            new Posted(
                sender, message, round, backlog.size() + held(), challenge, Optional.empty()),
            to);
    all.add(waiting);
    if (friends.contains(to)) {
      backlog.add(waiting);
    }
    return waiting;
  }

  /** Hands the device as many waiting messages as it has room for. */
  void feed(OpenTarget opened, int round) {
    while (!backlog.isEmpty() && held() < opened.traits().maxQueued()) {
      Waiting next = backlog.remove();
      next.fedInRound = round;
      if (opened.session().send(number, next.to, next.posted.message().text())) {
        queued.add(next);
      }
    }
  }

  /** A restart may lose what was queued. An app that kept it on disk may still send it. */
  void restarted() {
    queued.forEach(each -> each.isLost = true);
  }

  /** Notes which messages left. What nobody asked for is ignored, so it never enters S. */
  void left(List<Mail> sent, int round) {
    for (Mail mail : sent) {
      queued.stream()
          .filter(
              each ->
                  each.to.equals(mail.peer()) && each.posted.message().text().equals(mail.text()))
          .min(Comparator.comparing(each -> each.isLost))
          .ifPresentOrElse(
              each -> {
                Posted was = each.posted;
                mayHaveMistakenRetry |= !departed.add(was.message());
                each.posted =
                    new Posted(
                        was.sender(),
                        was.message(),
                        was.round(),
                        was.ahead(),
                        was.challenge(),
                        Optional.of(new Departure(round, mail.ciphertext())));
                queued.remove(each);
              },
              () -> hasRetried = true);
    }
  }

  private int held() {
    return (int) queued.stream().filter(each -> !each.isLost).count();
  }
}
