package org.meshaudit.traces.internal.air;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * One advertisement or scan response.
 *
 * @param stamp the record that completes its data
 * @param sender the address, or a name that starts with "host" where a host's log gives no address;
 *     null if it is anonymous or unknown
 * @param firstPiece how many bytes of the data came in its first record
 * @param set the handle of the host's advertising set, or {@link #NO_SET}
 * @param lasts for how many microseconds the host kept it on the air; 0 for one that was heard
 */
public record Advertisement(
    RecordStamp stamp,
    Origin origin,
    @Nullable String sender,
    Set<Trait> traits,
    Bytes data,
    Evidence evidence,
    int firstPiece,
    int set,
    long lasts) {
  public static final int NO_SET = -1;

  /** The most data that one HCI event can report. */
  public static final int REPORT_BYTES = 229;

  /** The most advertising data that Bluetooth allows. */
  static final int MAX_BYTES = 1650;

  /** 35 years. A corrupt time is held to this, so that sums of times cannot overflow. */
  private static final long LONGEST_MICROS = 1L << 50;

  /** How the capture came to hold an advertisement. */
  public enum Origin {
    /** Taken off the air by a sniffer. */
    AIR,
    /** Reported to the host by its controller. */
    REPORT,
    /** Handed to the controller by the host, to be sent. */
    HOST
  }

  /** How far the capture shows that this data was on the air. */
  public enum Evidence {
    WHOLE,
    /** Its pieces came far enough apart to be from two advertising events. */
    LOOSELY_JOINED,
    /** The host asked for it, and the log holds no command results. */
    UNCONFIRMED,
    /** Something was sent, and the data is as much of its start as is left. */
    DAMAGED,
    /** The controller refused it, or its set was not enabled while it held the data. */
    UNSENT
  }

  public long frame() {
    return stamp.frame();
  }

  public long micros() {
    return stamp.micros();
  }

  /** Returns the address in the packet itself, which a host command does not have. */
  public @Nullable String address() {
    return origin == Origin.HOST ? null : sender;
  }

  public Advertisement with(RecordStamp otherStamp, @Nullable String otherSender, Bytes otherData) {
    return new Advertisement(
        otherStamp, origin, otherSender, traits, otherData, evidence, firstPiece, set, lasts);
  }

  /** Returns whether this is a whole advertisement that was on the air. */
  public boolean wasAired() {
    return evidence != Evidence.DAMAGED && evidence != Evidence.UNSENT && !isRequest();
  }

  public boolean isRequest() {
    return traits.contains(Trait.SCAN_REQUEST) || traits.contains(Trait.CONNECT_REQUEST);
  }

  /** Returns this as sent until just before {@code end}, unless the clock went back on the way. */
  Advertisement until(RecordStamp end) {
    long micros =
        end.clock() == stamp.clock()
            ? Math.max(0, Math.min(LONGEST_MICROS, end.micros() - micros() - 1))
            : 0;
    return new Advertisement(
        stamp, origin, sender, traits, data, evidence, firstPiece, set, micros);
  }
}
