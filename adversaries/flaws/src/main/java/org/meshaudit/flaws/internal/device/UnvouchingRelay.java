package org.meshaudit.flaws.internal.device;

import java.util.List;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/** The protocol's relay, except that its listings vouch for nothing. */
public final class UnvouchingRelay implements Relay {
  private final SmartRelay relay;

  public UnvouchingRelay(Link link, Timing timing, long nowMs, RandomSource random) {
    relay = Blueprint.relay(link, timing, nowMs, random);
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
    relay.withholdVouches();
    return relay.transmit(nowMs);
  }

  @Override
  public int held() {
    return relay.held();
  }
}
