package org.meshaudit.search.internal.conversation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.protocol.Bytes;

/**
 * What the adversary has recorded of each party, and the frames that it makes of that. In a forgery
 * game it is told which frames carry each message. Elsewhere it has all that the survey takes for
 * messages, dummies too.
 */
final class Recordings {
  /** A party's messages, each in its frames, and its frames of other kinds. */
  private record Tape(List<List<Bytes>> messages, List<List<Bytes>> others) {}

  /** A move takes no more overheard messages than this, whatever a target makes of forgeries. */
  private static final int MOST_OVERHEARD = 512;

  private static final int LONGEST_HANDSHAKE = 32;

  private final Game game;
  private final boolean isTold;
  private final Map<Party, Tape> tapes = new HashMap<>();
  private final Map<List<Bytes>, Recording> told = new HashMap<>();
  private final Map<Party, Bytes> lastTo = new HashMap<>();
  private final Map<List<Party>, Integer> handed = new HashMap<>();
  private final Map<List<Party>, Integer> passedOn = new HashMap<>();
  private final Set<Bytes> ciphertexts = new HashSet<>();
  private final Deque<Bytes> unsent = new ArrayDeque<>();
  private List<Bytes> lastMessage = List.of();
  private int sorted;
  private @Nullable Pester lastMode;

  Recordings(Game game, boolean isTold) {
    this.game = game;
    this.isTold = isTold;
  }

  void add(Party sender, Party to, Recording message) {
    if (!message.frames().isEmpty()) {
      tape(sender).messages().add(message.frames());
      told.put(message.frames(), message);
      lastTo.put(to, message.ciphertext());
      lastMessage = message.frames();
    }
  }

  /** Returns the ciphertext of the last message that a malicious party was written, or accepted. */
  Optional<Bytes> lastTo(Party insider) {
    return Optional.ofNullable(lastTo.get(insider))
        .or(
            () ->
                game.view().receipts().stream()
                    .filter(each -> each.by().equals(insider))
                    .reduce((earlier, later) -> later)
                    .map(last -> last.mail().ciphertext()));
  }

  /** Gives {@code copies} variants of each picked message. One frame of a message is edited. */
  void forge(
      Party to,
      Party from,
      Pick pick,
      Edit edit,
      int firstVariant,
      int copies,
      Consumer<List<Bytes>> give) {
    listen();
    Tape tape = tape(from);
    List<List<Bytes>> all =
        switch (pick) {
          case ALL -> everything(from, to);
          case HANDSHAKE -> handshake(from);
          case CONTROL -> tape.others().isEmpty() ? tape.messages() : tape.others();
          default -> tape.messages();
        };
    List<Party> pair = List.of(to, from);
    if (isTold && !handed.containsKey(pair) && edit != Edit.RETYPE) {
      // A device may need the sender's announcements to accept anything from it.
      tape.others().stream().limit(8).forEach(give);
    }
    int[] picked =
        pick.among(all.size(), handed.getOrDefault(pair, 0))
            .limit(isTold ? Long.MAX_VALUE : MOST_OVERHEARD)
            .toArray();
    // A message stays new until it has been handed over as it was.
    handed.merge(
        pair, pick.advances() && (edit == Edit.INTACT || !isTold) ? all.size() : 0, Math::max);
    for (int index : picked) {
      List<Bytes> frames = all.get(index);
      List<Bytes> other =
          edit == Edit.RETYPE && !lastMessage.isEmpty()
              ? lastMessage
              : all.get(index == 0 ? all.size() - 1 : index - 1);
      IntFunction<List<Bytes>> variants =
          edit.sweepsTag() && told.containsKey(frames)
              ? edit.sweep(told.get(frames), game)
              : variant -> edited(frames, other, edit, variant);
      for (int variant = firstVariant; variant < firstVariant + copies; variant++) {
        List<Bytes> forged = variants.apply(variant);
        if (!isTold) {
          // A relay passes a forgery on. Were it then taken for a message, forgeries would
          // multiply.
          forged.forEach(frame -> ciphertexts.add(game.view().survey().ciphertext(frame)));
        }
        give.accept(forged);
      }
    }
  }

  private List<Bytes> edited(List<Bytes> frames, List<Bytes> other, Edit edit, int variant) {
    List<Bytes> forged = new ArrayList<>(frames);
    int at = variant % frames.size();
    forged.set(at, edit.apply(frames.get(at), other.get(at % other.size()), variant, game));
    return forged;
  }

  /**
   * Returns one frame for this round. What does not fit a phone's rate waits, unless newer comes.
   */
  Optional<Bytes> one(Pester mode) {
    List<Bytes> fresh = new ArrayList<>();

    forge(
        mode.to(),
        mode.from(),
        mode.pick(),
        mode.edit(),
        game.random().nextInt(1 << 20),
        1,
        fresh::addAll);
    boolean urgent =
        mode.pick() != Pick.OLD && mode.pick() != Pick.HANDSHAKE && mode.from().isHonest();
    if (!mode.equals(lastMode) || (!fresh.isEmpty() && (urgent || unsent.isEmpty()))) {
      unsent.clear();
      unsent.addAll(fresh);
    }
    lastMode = mode;
    return Optional.ofNullable(unsent.poll());
  }

  private List<List<Bytes>> everything(Party from, Party to) {
    List<Sighting> all = game.view().sightings();
    Integer earlier = passedOn.put(List.of(from, to), all.size());
    return all.subList(earlier == null ? 0 : earlier, all.size()).stream()
        .filter(seen -> seen.from().equals(from) && !seen.phase().equals(Sighting.HANDSHAKE))
        .limit(MOST_OVERHEARD)
        .map(seen -> List.of(seen.frame()))
        .toList();
  }

  /** Returns the frames of handshakes that a party was the first to send. */
  private List<List<Bytes>> handshake(Party party) {
    Set<Bytes> aired = new HashSet<>();
    return game.view().handshakes().stream()
        .filter(
            seen ->
                aired.add(game.view().survey().ciphertext(seen.frame()))
                    && seen.from().equals(party))
        .limit(LONGEST_HANDSHAKE)
        .map(seen -> List.of(seen.frame()))
        .toList();
  }

  private void listen() {
    List<Sighting> sightings = game.view().sightings();
    Survey survey = game.view().survey();
    for (; sorted < sightings.size(); sorted++) {
      Sighting seen = sightings.get(sorted);
      if (seen.phase().equals(Sighting.HANDSHAKE)) {
        continue;
      }
      if (!survey.isMessage(seen.frame())) {
        tape(seen.from()).others().add(List.of(seen.frame()));
      } else if (!isTold && ciphertexts.add(survey.ciphertext(seen.frame()))) {
        tape(seen.from()).messages().add(List.of(seen.frame()));
      }
    }
  }

  private Tape tape(Party party) {
    return tapes.computeIfAbsent(party, unused -> new Tape(new ArrayList<>(), new ArrayList<>()));
  }
}
