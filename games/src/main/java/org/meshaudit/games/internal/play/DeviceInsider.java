package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.meshaudit.games.internal.device.OuterLayer;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * Uses the keys of a malicious party's device. A built-in target's keys follow from the seed, so
 * its session is not asked: under a reduction, that session holds no secret.
 */
record DeviceInsider(Supplier<Network> network, Party party) implements Insider {
  @Override
  public Optional<Bytes> unwrap(Bytes ciphertext) {
    return layer()
        .map(known -> known.unwrap(ciphertext))
        .orElseGet(() -> network.get().opened.session().unwrap(device().number, ciphertext));
  }

  @Override
  public List<Bytes> wrap(Party to, Bytes inner) {
    return layer()
        .map(known -> known.wrap(key(to), inner))
        .orElseGet(() -> network.get().opened.session().wrap(device().number, key(to), inner));
  }

  @Override
  public List<Bytes> seal(Party as, Message message, UnaryOperator<Bytes> edit) {
    return layer()
        .map(
            known ->
                known.seal(key(as), key(message.to()), message.text(), network.get().nowMs, edit))
        .orElse(List.of());
  }

  private Optional<OuterLayer> layer() {
    return WhiteBox.blueprintOf(network.get().opened.target())
        .flatMap(
            known -> OuterLayer.of(known.partsOf(device().seed, 0, network.get().pace().timing())));
  }

  private RunningDevice device() {
    return network.get().device(party);
  }

  private PublicKey key(Party owner) {
    return network.get().view().key(owner);
  }
}
