package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.Survey.ByteRole;
import org.meshaudit.protocol.Bytes;

/**
 * What the {@link Surveyor} learned.
 *
 * @param messages how many messages it saw on the air
 * @param shortest the least length at which a frame is taken for a message
 * @param longest the greatest such length
 * @param otherLengths the lengths between those that only other frames had
 * @param markers the values, by offset, of the fixed bytes that tell messages from other frames
 * @param header the bytes before the ciphertext, or -1 if that varies or the target fragments
 * @param trailer the bytes after it, or -1
 * @param sealed its length, or -1
 * @param isAccepted whether any message was accepted, without which the wait is unknown
 * @param fingerprint a hash of all that the target sent, if its runs repeat; otherwise empty
 */
public record SurveyFindings(
    int messages,
    int shortest,
    int longest,
    Set<Integer> otherLengths,
    Map<Integer, Integer> markers,
    int header,
    int trailer,
    int sealed,
    List<ByteRole> roles,
    int keyBytes,
    int acceptRounds,
    boolean isAccepted,
    boolean repeats,
    String fingerprint,
    Habits habits,
    Probes probes)
    implements Survey {
  /** Takes every frame for a message. */
  public static final SurveyFindings NONE =
      new SurveyFindings(
          0,
          0,
          Integer.MAX_VALUE,
          Set.of(),
          Map.of(),
          -1,
          -1,
          -1,
          List.of(),
          32,
          1,
          false,
          true,
          "",
          Habits.USUAL,
          Probes.NONE);

  public SurveyFindings with(Habits found, Probes probed) {
    return new SurveyFindings(
        messages,
        shortest,
        longest,
        otherLengths,
        markers,
        header,
        trailer,
        sealed,
        roles,
        keyBytes,
        acceptRounds,
        isAccepted,
        repeats,
        fingerprint,
        found,
        probed);
  }

  @Override
  public int readsPerStep() {
    return probes.readsPerStep();
  }

  @Override
  public boolean isMessage(Bytes frame) {
    return frame.length() >= shortest
        && frame.length() <= longest
        && !otherLengths.contains(frame.length())
        && markers.entrySet().stream()
            .allMatch(
                each ->
                    each.getKey() < frame.length() && frame.get(each.getKey()) == each.getValue());
  }

  @Override
  public Bytes ciphertext(Bytes frame) {
    int from =
        header >= 0 ? header : trailer >= 0 && sealed >= 0 ? frame.length() - trailer - sealed : 0;
    int to =
        trailer >= 0
            ? frame.length() - trailer
            : header >= 0 && sealed >= 0 ? header + sealed : frame.length();
    return 0 <= from && from <= to && to <= frame.length() ? frame.slice(from, to) : frame;
  }
}
