package org.meshaudit.games.internal.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript.Departure;
import org.meshaudit.games.internal.play.Transcript.Posted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * One running device, as the network sees it. Messages beyond the target's {@code maxQueued} wait
 * here, which looks the same on the air as a longer queue.
 */
final class RunningDevice {
  private static final class Waiting {
    final Posted posted;
    final PublicKey to;
    Optional<Departure> departure = Optional.empty();

    Waiting(Posted posted, PublicKey to) {
      this.posted = posted;
      this.to = to;
    }
  }

  private final int device;
  private final Set<PublicKey> friends = new HashSet<>();
  private final List<Waiting> all = new ArrayList<>();
  private final Deque<Waiting> backlog = new ArrayDeque<>();
  private final List<Waiting> queued = new ArrayList<>();
  private List<Bytes> heard = new ArrayList<>();

  RunningDevice(int device) {
    this.device = device;
  }

  int device() {
    return device;
  }

  void befriended(PublicKey friend) {
    friends.add(friend);
  }

  void hear(List<Bytes> frames) {
    heard.addAll(frames);
  }

  Session.Hearing takeHeard() {
    Session.Hearing hearing = new Session.Hearing(device, heard);
    heard = new ArrayList<>();
    return hearing;
  }

  void post(Party sender, Message message, PublicKey to, int round, boolean challenge) {
    int ahead = backlog.size() + queued.size();
    Waiting waiting =
        new Waiting(new Posted(sender, message, round, ahead, challenge, Optional.empty()), to);
    all.add(waiting);
    if (friends.contains(to)) {
      backlog.add(waiting);
    }
  }

  /** Hands the device as many waiting messages as it has room for. */
  void feed(OpenTarget arena) {
    while (!backlog.isEmpty() && queued.size() < arena.traits().maxQueued()) {
      Waiting next = backlog.remove();
      if (arena.session().send(device, next.to, next.posted.message().text())) {
        queued.add(next);
      }
    }
  }

  /** Notes which messages left. What nobody asked for is ignored, so it never enters S. */
  void left(List<Mail> sent, int round) {
    for (Mail mail : sent) {
      queued.stream()
          .filter(
              each ->
                  each.to.equals(mail.peer()) && each.posted.message().text().equals(mail.text()))
          .findFirst()
          .ifPresent(
              each -> {
                each.departure = Optional.of(new Departure(round, mail.ciphertext()));
                queued.remove(each);
              });
    }
  }

  Stream<Posted> posted() {
    return all.stream()
        .map(
            each ->
                new Posted(
                    each.posted.sender(),
                    each.posted.message(),
                    each.posted.round(),
                    each.posted.ahead(),
                    each.posted.challenge(),
                    each.departure));
  }
}
