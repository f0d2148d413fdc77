package org.meshaudit.search.internal;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.Reproduction;
import org.meshaudit.games.internal.run.Wreck;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Hand;
import org.meshaudit.search.internal.conversation.Inject;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Shrinking;
import org.meshaudit.search.internal.conversation.Side;
import org.meshaudit.search.internal.conversation.Text;
import org.meshaudit.search.internal.conversation.Write;
import org.meshaudit.search.internal.draw.DeliveryDraft;

/** Looks for the smallest conversation that crashes or hangs a target, after something has. */
record CrashHunt(Wreck wreck, Reproduction reproduction) {
  /** Enough for every field of a header, and for every length of a short frame. */
  private static final int VARIANTS = 512;

  /** A conversation, and the coins to play it with. */
  record Suspect(Conversation conversation, TrialContext context) {}

  /**
   * Tries the very frames that were being heard, the searches under way, a crowd, and every edit.
   */
  Optional<Conversation> find() {
    if (breaks(exchange(Stream.empty()))) {
      // It does not get through one honest message, so no conversation would tell more.
      return Optional.empty();
    }
    Stream<Suspect> literal =
        wreck.heard().stream()
            .map(frames -> exchange(frames.stream().map(frame -> new Inject(BOB, frame))));
    Stream<Suspect> edited =
        Stream.of(Edit.values())
            .filter(edit -> !edit.sweepsTag() && edit != Edit.ANY)
            .map(
                edit ->
                    exchange(
                        Stream.of(Pick.LAST, Pick.CONTROL, Pick.HANDSHAKE)
                            .map(pick -> new Hand(BOB, ALICE, pick, edit, VARIANTS))));
    TrialContext crowded = new TrialContext(wreck.surveyed(), Coins.of(0));
    Stream<Suspect> crowd =
        Stream.of(new Suspect(DeliveryDraft.crowded(crowded.coins(), wreck.surveyed()), crowded));
    for (Suspect suspect :
        Stream.of(literal, wreck.samplers().stream().flatMap(Search::unfinished), crowd, edited)
            .flatMap(each -> each)
            .toList()) {
      if (breaks(suspect)) {
        return Optional.of(
            Shrinking.shrink(
                suspect.conversation(),
                smaller ->
                    ConversationFile.isLegal(smaller)
                        && breaks(new Suspect(smaller, suspect.context()))));
      }
    }
    return Optional.empty();
  }

  private Suspect exchange(Stream<Move> attack) {
    Optional<Side> side = Optional.of(new Side(BOB, Text.RANDOM));
    return new Suspect(
        new Conversation(
            Mint.MINT.game,
            new Conversation.Intervals(1, 2, 6000),
            0,
            List.of(
                Role.HONEST.named(ALICE.name()),
                Role.HONEST.named(BOB.name()),
                Role.LISTENER.named(EVE.name())),
            Stream.concat(Stream.of(new Write(ALICE, side, side, false)), attack).toList()),
        new TrialContext(wreck.surveyed(), Coins.of(0)));
  }

  private boolean breaks(Suspect suspect) {
    Conversation conversation = suspect.conversation();
    return reproduction.breaksIn(
        opened -> {
          if (conversation.isGuessed()) {
            conversation.worlds().twins(suspect.context().on(opened));
          } else {
            conversation.attack(suspect.context().on(opened));
          }
        });
  }
}
