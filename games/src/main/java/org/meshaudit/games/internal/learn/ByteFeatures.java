package org.meshaudit.games.internal.learn;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bouncycastle.math.ec.rfc7748.X25519Field;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** What the bytes of frames show. Messages are numbered in the order in which they were heard. */
enum ByteFeatures implements Features {
  /** A key, or a hash of it, in the last message. */
  NAMES {
    @Override
    public void measure(View view, Sheet sheet) {
      List<Bytes> messages = messages(view);
      Bytes last = messages.isEmpty() ? Bytes.EMPTY : messages.get(messages.size() - 1);
      for (Party owner : TrafficFeatures.honest(view).stream().limit(COMPARED).toList()) {
        Fingerprints.of(view.key(owner))
            .forEach(
                (form, name) -> {
                  for (int at = 0; at < last.length() && name.length() > 0; at++) {
                    if (last.get(at) == name.get(0)
                        || last.get(at) == name.get(name.length() - 1)) {
                      sheet
                              .row(
                                  "whether byte {i} of the last message is the first or last of "
                                      + owner
                                      + "'s "
                                      + form,
                                  at + 1)[at] =
                          1;
                    }
                  }
                });
      }
    }
  },
  /** What two messages have in common, and blocks that recur within one. */
  REPEATS {
    private static final int MASKED_BYTES = 64;

    @Override
    public void measure(View view, Sheet sheet) {
      List<Bytes> messages = messages(view).stream().limit(COMPARED).toList();
      for (int one = 0; one < messages.size(); one++) {
        Bytes a = messages.get(one);
        for (int block : new int[] {8, 16}) {
          sheet.add(
              "the number of bytes in messages that recur " + block + " bytes on",
              (int)
                  IntStream.range(block, a.length())
                      .filter(at -> a.get(at) == a.get(at - block))
                      .count());
        }
        for (int other = one + 1; other < messages.size(); other++) {
          compare(
              " messages " + (one + 1) + " and " + (other + 1),
              a,
              messages.get(other),
              other < 3,
              sheet);
        }
      }
    }

    private void compare(String both, Bytes a, Bytes b, boolean closely, Sheet sheet) {
      int length = Math.min(a.length(), b.length());
      sheet.add("whether" + both + " have the same length", a.length() == b.length() ? 1 : 0);
      int[] equal = sheet.row("whether byte {i} is equal in" + both, length);
      int[] fromEnd = sheet.row("whether byte {i} from the end is equal in" + both, length);
      int[] bits = sheet.row("whether {bit} differs between" + both, closely ? 8 * length : 0);
      for (int at = 0; at < length; at++) {
        int change = a.get(at) ^ b.get(at);
        equal[at] = change == 0 ? 1 : 0;
        fromEnd[at] = a.get(a.length() - 1 - at) == b.get(b.length() - 1 - at) ? 1 : 0;
        if (closely) {
          addBits(change, at, bits);
          // A constant may hide under a byte that is itself in the frame, such as a nonce's.
          for (int mask = 0; change != 0 && at < MASKED_BYTES && mask < at; mask++) {
            if ((a.get(mask) ^ b.get(mask)) == change) {
              sheet.row("whether byte {i} XOR byte " + mask + " is equal in" + both, at + 1)[at] =
                  1;
            }
          }
        }
      }
    }
  },
  /** A receipt that is sealed under the key stream of a message gives the text away beside it. */
  ANSWERS {
    private static final int MOST_ANSWERS = 16;
    private static final int COMPARED_BYTES = 96;

    @Override
    public void measure(View view, Sheet sheet) {
      Map<String, Bytes> answers = new LinkedHashMap<>();
      for (Sighting seen : view.sightings()) {
        if (seen.from().isHonest() && answers.size() < MOST_ANSWERS) {
          answers.putIfAbsent(
              seen.from() + "'s first frame of " + seen.frame().length() + " bytes", seen.frame());
        }
      }
      Map<Party, Integer> counts = new HashMap<>();
      for (Sighting seen : view.messages()) {
        int number = counts.merge(seen.from(), 1, Integer::sum);
        if (seen.from().isHonest() && number <= 2) {
          answers.forEach(
              (answer, frame) ->
                  compare(
                      seen.from() + "'s message " + number + " and " + answer,
                      seen.frame(),
                      frame,
                      sheet));
        }
      }
    }

    private void compare(String both, Bytes one, Bytes other, Sheet sheet) {
      int length = Math.min(COMPARED_BYTES, Math.min(one.length(), other.length()));
      int[] bits = sheet.row("whether {bit} differs between " + both, 8 * length);
      for (int at = 0; at < length; at++) {
        addBits(one.get(at) ^ other.get(at), at, bits);
      }
    }

    @Override
    public int mostPairs() {
      return 120;
    }
  },
  /** An ephemeral key is on its curve, and random bytes in its place are so only half the time. */
  CURVE {
    private static final int LONGEST_HEADER = 20;
    private static final int MONTGOMERY_A = 486_662;

    @Override
    public void measure(View view, Sheet sheet) {
      List<Bytes> messages = messages(view);
      byte[] frame = messages.isEmpty() ? new byte[0] : messages.get(messages.size() / 2).toArray();
      int[] row =
          sheet.row(
              "whether the 32 bytes from byte {i} of the middle message are a point on Curve25519",
              LONGEST_HEADER + 1);
      for (int at = 0; at <= Math.min(LONGEST_HEADER, frame.length - 32); at++) {
        row[at] = isOnCurve(frame, at) ? 1 : 0;
      }
    }

    @Override
    public int mostPairs() {
      return 80;
    }

    /** Returns whether u (u (u + A) + 1) is a square. */
    private boolean isOnCurve(byte[] frame, int at) {
      int[] one = X25519Field.create();
      X25519Field.one(one);
      int[] u = X25519Field.create();
      X25519Field.decode255(frame, at, u, 0);
      int[] right = X25519Field.create();
      X25519Field.mul(one, MONTGOMERY_A, right);
      X25519Field.add(right, u, right);
      X25519Field.mul(right, u, right);
      X25519Field.addOne(right);
      X25519Field.mul(right, u, right);
      return X25519Field.sqrtRatioVar(right, one, X25519Field.create());
    }
  },
  /** Each bit, counted over all messages. These few features set the bias that training sees. */
  MESSAGE_BITS {
    @Override
    public void measure(View view, Sheet sheet) {
      messages(view).forEach(frame -> countBits(frame, "messages", sheet));
    }
  },
  /** Bits by sender, kind and phase, the values of the first bytes, and byte frequencies. */
  OTHER_BITS {
    private static final int HEADER_BYTES = 4;

    @Override
    public void measure(View view, Sheet sheet) {
      for (Sighting seen :
          view.sightings().stream().filter(each -> each.from().isHonest()).toList()) {
        Bytes frame = seen.frame();
        String kind =
            seen.from() + (view.survey().isMessage(frame) ? "'s messages" : "'s other frames");
        List<String> spans = TrafficFeatures.spans(seen);
        countBits(frame, kind + spans.get(spans.size() - 1), sheet);
        int[] values = sheet.row("the number of bytes of value {i} in " + kind, 256);
        for (int at = 0; at < frame.length(); at++) {
          values[frame.get(at)]++;
          if (at < HEADER_BYTES) {
            sheet
                .row("the number of " + kind + " with the value {i} in byte " + at, 256)[
                frame.get(at)]++;
          }
        }
      }
    }
  };

  private static final int COMPARED = 4;
  private static final int TRAILER_BYTES = 16;

  private static List<Bytes> messages(View view) {
    return view.messages().stream()
        .filter(seen -> seen.from().isHonest())
        .map(Sighting::frame)
        .toList();
  }

  private static void countBits(Bytes frame, String kind, Sheet sheet) {
    int[] bits = sheet.row("the number of " + kind + " with {bit} set", 8 * frame.length());
    int[] last =
        sheet.row("the number of " + kind + " with {bit} from the end set", 8 * TRAILER_BYTES);
    for (int at = 0; at < frame.length(); at++) {
      addBits(frame.get(at), at, bits);
      if (at < TRAILER_BYTES) {
        addBits(frame.get(frame.length() - 1 - at), at, last);
      }
    }
  }

  private static void addBits(int value, int at, int[] counters) {
    for (int bit = 0; bit < 8; bit++) {
      counters[8 * at + bit] += value >> bit & 1;
    }
  }
}
