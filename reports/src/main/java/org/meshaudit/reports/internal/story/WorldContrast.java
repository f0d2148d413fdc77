package org.meshaudit.reports.internal.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.reports.internal.story.TellingBytes.Dump;

/**
 * Finds the telling bytes in twin trials. Ciphertexts differ between the worlds even under a sound
 * cipher, so it first looks for what no sound cipher explains. A strategy does not say which bytes
 * it read: each caption claims only what the two transcripts show.
 */
final class WorldContrast {
  /** Two equal bytes at the same offset are rare by chance; four at any offset are rarer. */
  private static final int MIN_REPEAT = 2;

  private static final int MIN_MATCH = 4;
  private static final int MAX_PAIRS = 64;

  /** The frames at the same place in each world. One that a world lacks is empty. */
  private record Pair(int round, Party from, List<Bytes> frames) {
    Bytes in(int world) {
      return frames.get(world);
    }

    boolean isUneven() {
      return in(0).length() != in(1).length();
    }

    Dump dump(int world, BitSet marked) {
      return new Dump("World " + world + ": " + from + " in round " + round, in(world), marked);
    }

    TellingBytes exhibit(String caption, BitSet marked) {
      return new TellingBytes(caption, List.of(dump(0, marked), dump(1, marked)));
    }
  }

  private final Transcript zero;
  private final List<Pair> overheard = new ArrayList<>();
  private final List<Pair> differing;

  WorldContrast(Transcript zero, Transcript one) {
    this.zero = zero;
    for (int round = 1; round <= Math.max(zero.rounds().size(), one.rounds().size()); round++) {
      for (Party party : zero.view().parties()) {
        List<Bytes> here = WorldReader.overheard(zero, round, party);
        List<Bytes> there = WorldReader.overheard(one, round, party);
        for (int i = 0; i < Math.max(here.size(), there.size()); i++) {
          overheard.add(new Pair(round, party, List.of(at(here, i), at(there, i))));
        }
      }
    }
    differing = overheard.stream().filter(pair -> !pair.in(0).equals(pair.in(1))).toList();
  }

  Optional<TellingBytes> exhibit() {
    return first(this::namesAKey)
        .or(() -> differing.stream().filter(Pair::isUneven).findFirst().map(WorldContrast::uneven))
        .or(() -> first(this::repeatsItself))
        .or(() -> first(this::repeatsAnother))
        .or(() -> differing.stream().findFirst().map(WorldContrast::merelyDiffers));
  }

  private Optional<TellingBytes> first(BiFunction<Pair, Integer, Optional<TellingBytes>> test) {
    return differing.stream()
        .limit(MAX_PAIRS)
        .flatMap(pair -> Stream.of(0, 1).flatMap(world -> test.apply(pair, world).stream()))
        .findFirst();
  }

  private Optional<TellingBytes> namesAKey(Pair pair, int world) {
    for (Party party : zero.view().parties().stream().filter(Party::isHonest).toList()) {
      Bytes key = zero.view().key(party).bytes();
      for (Bytes known : List.of(key, Sha256.of(key))) {
        BitSet found = matches(pair.in(world), known);
        if (!found.isEmpty() && matches(pair.in(1 - world), known).isEmpty()) {
          return Optional.of(
              pair.exhibit(
                  "In world "
                      + world
                      + " alone, the marked bytes come from "
                      + (known.equals(key) ? "" : "the SHA-256 of ")
                      + party
                      + "'s public key.",
                  found));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TellingBytes> repeatsItself(Pair pair, int world) {
    BitSet found = blocksSeenTwice(pair.in(world));
    return found.isEmpty() || !blocksSeenTwice(pair.in(1 - world)).isEmpty()
        ? Optional.empty()
        : Optional.of(
            pair.exhibit(
                "In world " + world + " alone, the marked bytes repeat within the frame.", found));
  }

  /** Looks for bytes that two frames of a sender share in one world and not in the other. */
  private Optional<TellingBytes> repeatsAnother(Pair pair, int world) {
    for (Pair other : sentBy(pair.from())) {
      BitSet found = TellingBytes.differences(pair.in(1 - world), other.in(1 - world));
      found.andNot(TellingBytes.differences(pair.in(world), other.in(world)));
      BitSet runs = new BitSet();
      found.stream()
          .filter(at -> found.nextClearBit(at) - found.previousClearBit(at) > MIN_REPEAT)
          .forEach(runs::set);
      if (!runs.isEmpty()) {
        return Optional.of(
            new TellingBytes(
                "In world "
                    + world
                    + " alone, the marked bytes are the same in two frames from "
                    + pair.from()
                    + ".",
                List.of(
                    pair.dump(0, runs),
                    pair.dump(1, runs),
                    other.dump(0, runs),
                    other.dump(1, runs))));
      }
    }
    return Optional.empty();
  }

  private List<Pair> sentBy(Party party) {
    return overheard.stream().filter(each -> each.from().equals(party)).limit(MAX_PAIRS).toList();
  }

  private static TellingBytes uneven(Pair pair) {
    int longer = pair.in(0).length() > pair.in(1).length() ? 0 : 1;
    int shorter = pair.in(1 - longer).length();
    BitSet extra = TellingBytes.span(shorter, pair.in(longer).length());
    return shorter == 0
        ? new TellingBytes(
            "This frame is on the air in world " + longer + " alone.",
            List.of(pair.dump(longer, extra)))
        : pair.exhibit("The frame is longer in world " + longer + ", by the marked bytes.", extra);
  }

  private static TellingBytes merelyDiffers(Pair pair) {
    return pair.exhibit(
        "This is the first frame that differs, with its differing bytes marked. A sound cipher changes them too, and one trial does not show which of them tell.",
        TellingBytes.differences(pair.in(0), pair.in(1)));
  }

  private static BitSet matches(Bytes frame, Bytes known) {
    BitSet found = new BitSet();
    for (int from = 0; from + MIN_MATCH <= known.length(); from++) {
      int at = frame.indexOf(known.slice(from, from + MIN_MATCH));
      if (at >= 0) {
        found.set(at, at + MIN_MATCH);
      }
    }
    return found;
  }

  private static BitSet blocksSeenTwice(Bytes frame) {
    int block = 2 * MIN_MATCH;
    BitSet found = new BitSet();
    Map<Bytes, Integer> seen = new HashMap<>();
    for (int at = 0; at + block <= frame.length(); at++) {
      Integer earlier = seen.putIfAbsent(frame.slice(at, at + block), at);
      if (earlier != null) {
        found.set(earlier, earlier + block);
        found.set(at, at + block);
      }
    }
    return found;
  }

  private static Bytes at(List<Bytes> frames, int index) {
    return index < frames.size() ? frames.get(index) : Bytes.EMPTY;
  }
}
