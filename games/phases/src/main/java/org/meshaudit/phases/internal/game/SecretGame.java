package org.meshaudit.phases.internal.game;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;

/** A guessing game whose bit decides one thing about an honest device, and no message. */
public final class SecretGame extends AppGame {
  private final boolean b;
  private boolean isSet;
  private Optional<String> stranded = Optional.empty();

  private SecretGame(AppBlueprint app, boolean b, TrialContext context) {
    super(app, context);
    this.b = b;
  }

  public static TwoWorlds against(AppBlueprint app, Setup setup, Consumer<SecretGame> adversary) {
    return (b, context) -> {
      SecretGame game = new SecretGame(app, b, context);
      game.play(setup, () -> adversary.accept(game));
      boolean heard =
          game.network.view().messages().stream().anyMatch(seen -> seen.from().isHonest());
      return game.end(
          Optional.empty(),
          game.stranded.or(
              () ->
                  Controls.unless(
                      game.isSet && heard,
                      "the adversary heard nothing that the bit could change")));
    };
  }

  /** If b = 1, {@code party} has {@code other} among its contacts. */
  public void mayKnow(Party party, Party other) {
    isSet = true;
    act(
        party,
        (b ? "scans " : "does not know ") + other,
        device -> {
          if (b) {
            device.add(card(other));
          }
        });
  }

  /** Sets the clock of {@code zero} if b = 0, and of {@code one} if b = 1. */
  public void setClockOfEither(Party zero, Party one, Duration error) {
    isSet = true;
    setClock(b ? one : zero, error);
  }

  /** Gives a party an invitation. The trial counts only if it is accepted. */
  public void handInvitation(Party to, List<Bytes> frames) {
    boolean accepted = hand(to, frames).stream().anyMatch(Event.Invited.class::isInstance);
    stranded = stranded.or(() -> Controls.unless(accepted, to + " did not accept the invitation"));
  }
}
