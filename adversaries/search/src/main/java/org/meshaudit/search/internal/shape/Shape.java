package org.meshaudit.search.internal.shape;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.learn.FeatureTable.Cell;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Player;

/**
 * What a view shows beside pseudorandom bytes, turn by turn. Under a sound cipher, twins next to
 * never differ in any of these features, so one pair of trials is enough to find a lead.
 *
 * @param sendEvery the rounds between a device's turns, before the target's own delay
 * @param suspects those whose keys to look for
 * @param more what the game itself measures
 */
public record Shape(int sendEvery, List<Party> suspects, List<Features> more) implements Features {
  /** In the name of each feature that counts what was seen before. */
  static final String RECURS = "'s frames that hold ";

  private static final int[] FIRST_BYTE = {0};

  private record FrameKind(Party from, int length, boolean isMessage) {
    /**
     * Names what is counted: the frames, their rounds, and the byte at each of the ascending
     * places.
     */
    Stream<String> counted(int[] places) {
      String frames = from + "'s " + length + "-byte frames";
      return Stream.concat(
          Stream.of("the number of " + frames, "the sum of the rounds of " + frames),
          IntStream.of(places)
              .filter(at -> at < length)
              .mapToObj(at -> "the sum of byte " + at + " of " + frames));
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // They are a sheet's rows, and are never compared.
  private record Counter(int[] total, int[] byTurn) {
    void add(int turn, int amount) {
      total[0] += amount;
      byTurn[turn] += amount;
    }
  }

  public static Shape of(Conversation conversation) {
    return new Shape(
        conversation.intervals().sendEvery(),
        conversation.suspects(),
        conversation.game().features());
  }

  /**
   * Ranks features that tell equally well: other frames or lengths, then what recurs, then their
   * side effects.
   */
  public static int obscurity(Cell feature) {
    return feature.row().matches("the number of .*-byte frames.*")
        ? 0
        : feature.row().contains(RECURS) ? 1 : 2;
  }

  @Override
  public void measure(View view, Sheet sheet) {
    int turn =
        sendEvery
            + (int) Math.ceil((double) view.traits().maxDelay().toMillis() / Game.ROUND.toMillis());
    Recurrences recurrences = new Recurrences(view, suspects);
    Map<Party, Streaks> streaks = new HashMap<>();
    Map<FrameKind, List<Counter>> kinds = new HashMap<>();
    Set<Sighting> messages = new HashSet<>(view.messages());
    List<Survey.ByteRole> roles = view.survey().roles();
    int[] telling =
        IntStream.range(0, roles.size())
            .filter(at -> roles.get(at) != Survey.ByteRole.RANDOM)
            .toArray();
    int turns = view.rounds() / turn + 2;
    for (Sighting seen : view.sightings()) {
      Bytes frame = seen.frame();
      int now = (seen.round() - 1) / turn + 1;
      BiConsumer<String, Integer> count =
          (what, amount) -> {
            sheet.add(what, amount);
            sheet.row(what + " in turn {i}", turns)[now] += amount;
          };
      boolean isMessage = view.survey().isMessage(frame);
      int[] places = isMessage ? telling : FIRST_BYTE;
      List<Counter> counters =
          kinds.computeIfAbsent(
              new FrameKind(seen.from(), frame.length(), isMessage),
              kind ->
                  kind.counted(places)
                      .map(
                          what ->
                              new Counter(
                                  sheet.row(what, 1), sheet.row(what + " in turn {i}", turns)))
                      .toList());
      counters.get(0).add(now, 1);
      counters.get(1).add(now, (seen.round() - 1) % turn);
      for (int i = 2; i < counters.size(); i++) {
        counters.get(i).add(now, frame.get(places[i - 2]));
      }
      if (!recurrences.of(seen, now, count) && messages.contains(seen)) {
        streaks
            .computeIfAbsent(seen.from(), party -> new Streaks())
            .add(
                frame,
                what -> count.accept("the number of " + seen.from() + "'s messages " + what, 1));
      }
    }
    order(view, messages, turn, turns, sheet);
    more.forEach(features -> features.measure(view, sheet));
    for (Receipt receipt : view.receipts()) {
      sheet
          .row(
              "the number of messages that " + receipt.by() + " accepts in round {i}",
              view.rounds() + 1)[receipt.round()]++;
    }
    Bytes inner = view.note(Player.INNER);
    for (int at = 0; at < inner.length(); at++) {
      sheet
              .row(
                  "the value of byte {i} inside the last messages that an insider opened",
                  inner.length())[at] =
          inner.get(at);
    }
  }

  /** Where in its round a party's own message comes, among those that it relays. */
  private static void order(View view, Set<Sighting> own, int turn, int turns, Sheet sheet) {
    Sighting last = null;
    int place = 0;
    for (Sighting seen : view.sightings()) {
      place =
          last != null && last.round() == seen.round() && last.from().equals(seen.from())
              ? place + 1
              : 0;
      last = seen;
      if (place > 0 && own.contains(seen)) {
        sheet
                .row(
                    "the number of frames that go before "
                        + seen.from()
                        + "'s own message in turn {i}",
                    turns)[(seen.round() - 1) / turn + 1] +=
            place;
      }
    }
  }
}
