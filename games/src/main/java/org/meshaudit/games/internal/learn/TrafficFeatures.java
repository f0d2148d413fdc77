package org.meshaudit.games.internal.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/** Who sends how much, when, and whose. */
public enum TrafficFeatures implements Features {
  VOLUME {
    @Override
    public void measure(View view, Sheet sheet) {
      List<Party> honest = honest(view);
      for (Sighting seen : view.sightings()) {
        int length = seen.frame().length();
        int place = honest.indexOf(seen.from());
        for (String when : spans(seen)) {
          String sends = " that " + seen.from() + " sends" + when;
          sheet.add("the number of frames" + sends, 1);
          sheet.add("the number of bytes" + sends, length);
          sheet.add("the number of " + length + "-byte frames" + sends, 1);
          // A candidate's lead over the last one cancels what the two have in common.
          for (int later = Math.max(1, place);
              place >= 0 && later <= Math.min(place + 1, honest.size() - 1);
              later++) {
            sheet.add(
                "the number of frames that "
                    + honest.get(later)
                    + " sends beyond "
                    + honest.get(later - 1)
                    + "'s"
                    + when,
                later == place ? 1 : -1);
          }
        }
      }
      view.messages()
          .forEach(
              seen ->
                  spans(seen)
                      .forEach(
                          when ->
                              sheet.add(
                                  "the number of new messages from " + seen.from() + when, 1)));
      for (Receipt receipt : view.receipts()) {
        sheet.add("the number of messages that " + receipt.by() + " opens", 1);
        sheet.add(
            "the sum of the rounds in which " + receipt.by() + " opens a message", receipt.round());
      }
    }
  },
  TIMING {
    @Override
    public void measure(View view, Sheet sheet) {
      int width = view.rounds() + 1;
      for (Party party : honest(view)) {
        int[] frames =
            sheet.row("the number of frames that " + party + " sends in round {i}", width);
        int[] bytes = sheet.row("the number of bytes that " + party + " sends in round {i}", width);
        int[] gaps =
            sheet.row(
                "the number of "
                    + party
                    + "'s frames that come {i} rounds after the last of their length",
                width);
        Map<Integer, Integer> lastOfLength = new HashMap<>();
        for (Sighting seen : view.from(party)) {
          int place = frames[seen.round()]++;
          bytes[seen.round()] += seen.frame().length();
          Integer last = lastOfLength.put(seen.frame().length(), seen.round());
          if (last != null) {
            gaps[seen.round() - last]++;
          }
          if (view.survey().isMessage(seen.frame())) {
            sheet
                .row(
                    "the number of "
                        + party
                        + "'s messages that follow {i} other frames in their round",
                    place + 1)[place]++;
          }
        }
        int[] sofar =
            sheet.row("the number of frames that " + party + " has sent by round {i}", width);
        for (int round = 1; round < width; round++) {
          sofar[round] = sofar[round - 1] + frames[round];
        }
      }
    }
  },
  ECHOES {
    private static final int FOLLOWED = 2;
    private static final int QUOTE_BYTES = 4;

    @Override
    public void measure(View view, Sheet sheet) {
      Map<Party, Integer> counts = new HashMap<>();
      List<Sighting> all = view.sightings();
      for (Sighting first : view.messages()) {
        int number = counts.merge(first.from(), 1, Integer::sum);
        if (number <= FOLLOWED
            && first.from().isHonest()
            && first.from().equals(honest(view).get(0))) {
          follow(
              first.from() + "'s message " + number,
              view.survey().ciphertext(first.frame()),
              first.frame(),
              all,
              sheet);
        }
      }
    }

    private void follow(
        String message, Bytes ciphertext, Bytes frame, List<Sighting> all, Sheet sheet) {
      List<Bytes> quotes =
          Stream.of(frame, ciphertext)
              .map(whole -> Sha256.of(whole).slice(0, QUOTE_BYTES))
              .toList();
      for (Sighting seen : all) {
        boolean carries = seen.frame().contains(ciphertext);
        for (String when :
            carries || quotes.stream().anyMatch(seen.frame()::contains)
                ? spans(seen)
                : List.<String>of()) {
          String does =
              seen.from() + (carries ? " passes on " : " quotes a hash of ") + message + when;
          sheet.add("the number of times that " + does, 1);
          sheet.add("the sum of the rounds in which " + does, seen.round());
        }
      }
    }
  };

  static List<Party> honest(View view) {
    return view.parties().stream().filter(Party::isHonest).toList();
  }

  /** Returns the words for the whole trial, and for the phase of a sighting if it has one. */
  static List<String> spans(Sighting seen) {
    return seen.phase().isEmpty()
        ? List.of("")
        : List.of("", " in the phase '" + seen.phase() + "'");
  }
}
