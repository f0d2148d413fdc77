package org.meshaudit.hybrids.internal.reduction;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.primitive.Oracles;
import org.meshaudit.hybrids.internal.primitive.SecrecyChallenger;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption.Opened;
import org.meshaudit.protocol.internal.cipher.Signcryption.Senders;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/**
 * The reduction of the three lemmas. B runs the devices in the hop's first hybrid. When one seals a
 * query's message, B submits it as a challenge beside the second hybrid's, so no device knows b. B
 * never decrypts for a challenged user.
 */
public final class HopReduction extends Simulation {

  private record Waiting(Party sender, Message first, Message second) {}

  private final Hop hop;
  private final Oracles.LeftOrRight oracles;
  private final List<Waiting> waiting = new ArrayList<>();
  private boolean submitted;

  private HopReduction(
      Blueprint blueprint, Hop hop, Oracles.LeftOrRight oracles, Consumer<RandomSource> lender) {
    super(blueprint, oracles, lender);
    this.hop = hop;
    this.oracles = oracles;
  }

  /**
   * Plays B, built from the adversary of {@code scene}, against a challenger whose bit is b.
   * Returns what B showed to that adversary, whose output it passes on. It aborts if B broke a
   * rule.
   */
  public static Trial play(Scene scene, Hop hop, boolean b, TrialContext context) {
    Blueprint blueprint = blueprint(context);
    SecrecyChallenger challenger =
        new SecrecyChallenger(
            hop.assumption(),
            blueprint.parts().cipher(),
            b,
            context.coins().fork(Purpose.CHALLENGER));
    HopReduction reduction = new HopReduction(blueprint, hop, challenger, challenger::drawFrom);
    Trial shown =
        Mconf.MCONF.play(
            new Scene(scene.name(), reduction.watching(scene.script())),
            reduction::choose,
            reduction.simulated(context));
    Optional<String> abort =
        challenger
            .abort()
            .or(() -> Controls.unless(reduction.submitted, "the reduction submits a challenge"));
    return abort.isEmpty()
        ? shown
        : Trial.of(Transcript.offAir(shown.view(), List.of(), abort), Optional.empty());
  }

  private Optional<Message> choose(Query query) {
    Message first = hop.from().choose(query).orElseThrow();
    waiting.add(new Waiting(query.sender(), first, hop.to().choose(query).orElseThrow()));
    return Optional.of(first);
  }

  @Override
  Bytes ask(PublicKey sender, Oracles.Side side) {
    Envelope envelope = Envelope.parse(side.plaintext()).orElse(null);
    for (Iterator<Waiting> all = waiting.iterator(); envelope != null && all.hasNext(); ) {
      Waiting query = all.next();
      if (view().key(query.sender()).equals(sender)
          && view().key(query.first().to()).equals(side.receiver())
          && query.first().text().equals(envelope.content())) {
        all.remove();
        submitted = true;
        Bytes other =
            new Envelope(envelope.kind(), envelope.stampMs(), query.second().text())
                .encode(side.plaintext().length());
        return oracles.challenge(
            sender, side, new Oracles.Side(view().key(query.second().to()), other));
      }
    }
    return super.ask(sender, side);
  }

  @Override
  boolean isChallenged(Party honest) {
    return hop.challenged().test(honest);
  }

  @Override
  Optional<Opened> openForChallenged(PublicKey receiver, Senders senders, Bytes ciphertext) {
    return Optional.empty();
  }
}
