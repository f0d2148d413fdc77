package org.meshaudit.adversaries.internal;

import java.util.List;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** What can be said of frames without knowing their format. */
public final class Traffic {
  private static final int MARK_BYTES = 12;

  private Traffic() {}

  /**
   * Returns the frames that are long enough to hold a text, or the longest if the target fragments.
   */
  public static List<Sighting> longOnes(View view, List<Sighting> seen) {
    int longest = seen.stream().mapToInt(each -> each.frame().length()).max().orElse(0);
    int least = Math.max(Math.min(view.traits().textBytes(), longest), longest / 2);
    return seen.stream().filter(each -> each.frame().length() >= least).toList();
  }

  /** Returns the different long frames of a party, in order. */
  public static List<Bytes> longFrames(View view, Party party) {
    return frames(longOnes(view, view.from(party)));
  }

  /** Returns the different frames among {@code seen}, in order. */
  public static List<Bytes> frames(List<Sighting> seen) {
    return seen.stream().map(Sighting::frame).distinct().toList();
  }

  /** Returns bytes from late in a frame, away from headers and trailers that relays may rewrite. */
  public static Bytes mark(Bytes frame) {
    int end = frame.length() - frame.length() / 8;
    return frame.slice(Math.max(0, end - MARK_BYTES), end);
  }
}
