package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Schedule;

/**
 * Clique broadcasting with greedy cliques. A device that hears no claim for a digest interval
 * claims to lead, and whoever hears it is its member. Only leaders offer new messages. Members keep
 * their periodic digests, which join cliques whose leaders cannot hear each other.
 */
public final class CliqueRelay implements Relay {
  /** Reaches less than half as far as other frames, so all who hear one claim hear each other. */
  public static final TransmitPower CLAIM_POWER = TransmitPower.LOW;

  /** A claim is {@code 0x14 | rank (4)}. Other relays ignore it, as they do any unknown kind. */
  public static final int CLAIM_BYTES = 1 + Integer.BYTES;

  private static final int CLAIM_HEADER = Frame.VERSION << 4 | 4;

  private final SmartRelay relay;
  private final RandomSource random;
  private final Schedule turns;
  private boolean leads;
  private boolean outranked;
  private int rank;

  public CliqueRelay(SmartRelay relay, Timing timing, long nowMs, RandomSource random) {
    this.random = random;
    this.relay = relay;
    turns = Schedule.periodic(timing.digestInterval(), nowMs, random);
  }

  /** Returns whether the frame is one to send at {@link #CLAIM_POWER}. */
  public static boolean isClaim(Bytes frame) {
    return frame.length() == CLAIM_BYTES && frame.get(0) == CLAIM_HEADER;
  }

  public boolean leads() {
    return leads;
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    for (Bytes frame : frames) {
      // Of two leaders that meet, the one with the lower rank gives way.
      outranked |= isClaim(frame) && (!leads || frame.asBuffer().getInt(1) > rank);
    }
    return relay.hear(nowMs, frames);
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    relay.originate(nowMs, ciphertext);
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<Bytes> frames = new ArrayList<>();
    if (turns.due(nowMs)) {
      leads = !outranked;
      outranked = false;
      rank = random.nextInt();
      if (leads) {
        ByteBuffer claim = ByteBuffer.allocate(CLAIM_BYTES).put((byte) CLAIM_HEADER).putInt(rank);
        frames.add(Bytes.of(claim.array()));
      }
    }
    if (!leads) {
      relay.withholdOffers();
    }
    frames.addAll(relay.transmit(nowMs));
    return frames;
  }

  @Override
  public int held() {
    return relay.held();
  }
}
