package org.meshaudit.traces.internal.air;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * The part of a capture that the user asks for.
 *
 * @param addresses whole addresses or their starts, in lower case; none for all
 * @param prefix what the data starts with, or the value of one structure, or that value after its
 *     UUID or company id
 * @param weakestDbm the least signal strength. What has no strength in the capture is kept
 */
public record CaptureFilter(List<String> addresses, Bytes prefix, int weakestDbm) {
  public static final CaptureFilter ALL =
      new CaptureFilter(List.of(), Bytes.EMPTY, Integer.MIN_VALUE);

  public boolean keeps(Advertisement advertisement) {
    return keepsSender(advertisement) && keepsData(advertisement.data());
  }

  public boolean keepsSender(Advertisement advertisement) {
    String sender = advertisement.sender();
    int dbm = advertisement.stamp().signal().dbm();
    return (dbm == Signal.UNKNOWN || dbm >= weakestDbm)
        && (addresses.isEmpty()
            || (sender != null && addresses.stream().anyMatch(sender::startsWith)));
  }

  public boolean keepsData(Bytes data) {
    return starts(data)
        || AdStructures.of(data).all().stream()
            .anyMatch(one -> starts(one.value()) || starts(one.content()));
  }

  private boolean starts(Bytes bytes) {
    return prefix.length() == 0
        || (bytes.length() >= prefix.length() && bytes.slice(0, prefix.length()).equals(prefix));
  }
}
