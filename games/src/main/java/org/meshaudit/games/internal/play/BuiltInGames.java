package org.meshaudit.games.internal.play;

import java.util.List;
import org.meshaudit.games.Property;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.SecurityGame;

/** The games of the properties that every audit has. */
public final class BuiltInGames implements GameProvider {
  @Override
  public List<SecurityGame> games() {
    return List.of(
        Mconf.RECEIVER.game,
        Mconf.CONTENT.game,
        Mconf.LENGTH.game,
        Mconf.COVER.game,
        Mint.MINT.game,
        Mint.REPLAY.game,
        Delivery.DELIVERY.game(),
        Delivery.CENSORSHIP.game(),
        Expiry.GAME);
  }

  public static SecurityGame of(Property property) {
    return new BuiltInGames()
        .games().stream().filter(each -> each.property() == property).findFirst().orElseThrow();
  }
}
