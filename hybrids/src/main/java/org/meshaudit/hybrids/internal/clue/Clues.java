package org.meshaudit.hybrids.internal.clue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** Counts in a view that need no wire format, each under its description. An absent one is 0. */
public final class Clues {
  public static final String ALL_BYTES = "the number of bytes on the air";

  private static final int HEAD_BYTES = 32;

  private Clues() {}

  /** Who sends how much, and when. */
  public static Map<String, Integer> ofTraffic(View view) {
    Map<String, Integer> clues = new HashMap<>();
    Set<Bytes> known = new HashSet<>();
    for (Sighting seen : view.sightings()) {
      int length = seen.frame().length();
      clues.merge(ALL_BYTES, length, Integer::sum);
      clues.merge("the number of bytes from " + seen.from(), length, Integer::sum);
      List<String> kinds = new ArrayList<>(List.of("frames", length + "-byte frames"));
      if (!known.add(seen.frame())) {
        kinds.add("repeated frames");
      }
      for (String kind : kinds) {
        String count = "the number of " + kind + " from " + seen.from();
        clues.merge(count, 1, Integer::sum);
        clues.merge(count + " in round " + seen.round(), 1, Integer::sum);
        if (!seen.phase().isEmpty()) {
          clues.merge(count + " in the phase '" + seen.phase() + "'", 1, Integer::sum);
        }
      }
    }
    for (Receipt receipt : view.receipts()) {
      String count = "the number of messages that " + receipt.by() + " accepts";
      clues.merge(count, 1, Integer::sum);
      clues.merge(count + " in round " + receipt.round(), 1, Integer::sum);
    }
    return clues;
  }

  /** The bits at the start of each frame, where a device would put a field of its own. */
  public static Map<String, Integer> ofHeaders(View view) {
    Map<String, Integer> clues = new HashMap<>();
    for (Sighting seen : view.sightings()) {
      Bytes frame = seen.frame();
      String count = "the number of " + frame.length() + "-byte frames from " + seen.from();
      for (int bit = 0; bit < 8 * Math.min(HEAD_BYTES, frame.length()); bit++) {
        if ((frame.get(bit / 8) >> (bit % 8) & 1) == 1) {
          clues.merge(count + " with bit " + bit + " set", 1, Integer::sum);
        }
      }
    }
    return clues;
  }

  /** Patterns in each honest party's first two long frames. */
  public static Map<String, Integer> ofContent(View view) {
    Map<String, Integer> clues = new HashMap<>();
    List<Party> honest = view.parties().stream().filter(Party::isHonest).toList();
    for (Party party : honest) {
      List<Bytes> frames = longFrames(view, party);
      if (frames.isEmpty()) {
        continue;
      }
      Bytes first = frames.get(0);
      String where = party + "'s first long frame";
      clues.put("the number of repeated blocks in " + where, Patterns.repeatedBlocks(first));
      for (Party other : honest) {
        clues.put(
            "the number of names for " + other + "'s key in " + where,
            Patterns.namesOf(view.key(other), first));
      }
      if (frames.size() > 1) {
        for (int at : Patterns.sameBytes(first, frames.get(1))) {
          clues.put("the match of byte " + at + " between " + where + " and the next", 1);
        }
      }
    }
    return clues;
  }

  /** Returns the different frames that a party was the first to send and that could hold a text. */
  private static List<Bytes> longFrames(View view, Party party) {
    int longest = view.from(party).stream().mapToInt(seen -> seen.frame().length()).max().orElse(0);
    int least = Math.min(view.traits().textBytes(), longest);
    Set<Bytes> known = new HashSet<>();
    List<Bytes> frames = new ArrayList<>();
    for (Sighting seen : view.sightings()) {
      if (known.add(seen.frame()) && seen.from().equals(party) && seen.frame().length() >= least) {
        frames.add(seen.frame());
      }
    }
    return frames;
  }
}
