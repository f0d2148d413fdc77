package org.meshaudit.protocol.internal.relay;

import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Schedule;

/** A smart relay that says how loudly to transmit, from its count of neighbours alone. */
public final class PowerControlledRelay implements Relay {
  private final SmartRelay relay;
  private final Schedule reviews;
  private final int wantedNeighbours;
  private TransmitPower power = TransmitPower.HIGH;

  /** Outside tests, {@code wantedNeighbours} is {@link TransmitPower#WANTED_NEIGHBOURS}. */
  public PowerControlledRelay(
      SmartRelay relay, Timing timing, long nowMs, RandomSource random, int wantedNeighbours) {
    this.wantedNeighbours = wantedNeighbours;
    this.relay = relay;
    reviews = Schedule.periodic(timing.digestInterval(), nowMs, random);
  }

  /** Returns the level for the frames of the last {@link #transmit}. */
  public TransmitPower power() {
    return power;
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    return relay.hear(nowMs, frames);
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    relay.originate(nowMs, ciphertext);
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    if (reviews.due(nowMs)) {
      power = power.next(relay.neighbours(), wantedNeighbours);
    }
    return relay.transmit(nowMs);
  }

  @Override
  public int held() {
    return relay.held();
  }
}
