package org.meshaudit.search.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.draw.DeliveryDraft;

/**
 * The most friends that a target can have without a storm of frames. It is measured once for all
 * searches, so that they do not each run into the storm again and again.
 */
final class CrowdLimit {
  /** The limit, and the conversations that passed it. */
  record Found(int friends, List<Warning> warnings) {}

  private final long seed;
  private volatile @Nullable Found found;

  CrowdLimit(long seed) {
    this.seed = seed;
  }

  /** Threads that ask at once each measure it, since one may hang in the target. */
  Found on(OpenTarget opened) {
    Found known = found;
    if (known == null) {
      known = measure(new TrialContext(opened, Coins.of(seed).fork("crowd")));
      found = known;
    }
    return known;
  }

  private static Found measure(TrialContext context) {
    Conversation crowd =
        DeliveryDraft.crowded(context.coins().fork(Purpose.SCENE), context.opened());
    List<Warning> warnings = List.of();
    for (; crowd.crowd() > 0; crowd = crowd.withCrowd(crowd.crowd() / 2)) {
      Trial trial = crowd.attack(context);
      if (!trial.overran()) {
        break;
      }
      String file = ConversationFile.write(crowd);
      Warning limit =
          Warning.of(
              "With "
                  + crowd.crowd()
                  + " more friends one message could not be played, so the search gave nobody more than "
                  + crowd.crowd() / 2
                  + " beside those who act.");
      warnings =
          Stream.concat(
                  trial.effort().warnings().stream().map(each -> each.shownBy(file)),
                  Stream.of(limit))
              .toList();
    }
    return new Found(crowd.crowd(), warnings);
  }
}
