package org.meshaudit.phases.internal.game;

import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.internal.Names;

/**
 * The adversary is a client. It names two cards, of which the directory lists card b. It may ask
 * about any other name, and wins by guessing b. Each proof is shown to it as a message.
 */
public final class ListingGame {
  private static final Party DIRECTORY = Party.honest("The directory");

  private ListingGame() {}

  public static TwoWorlds against(
      AppBlueprint app, ContactCard zero, ContactCard one, List<String> questions) {
    boolean asksOutright =
        questions.stream()
            .map(Names::fold)
            .anyMatch(List.of(Names.fold(zero.name()), Names.fold(one.name()))::contains);
    return (b, context) -> {
      Directory directory = app.directory(context.coins().fork(Purpose.CHALLENGER).nextSeed());
      directory.register(b ? one : zero);
      int epoch = directory.publish();
      ViewLog view = new ViewLog(context.opened().traits(), SurveyFindings.NONE);
      view.introduce(List.of(DIRECTORY), Map.of(DIRECTORY, new PublicKey(directory.key())));
      questions.forEach(name -> view.show(DIRECTORY, "", directory.prove(name, epoch)));
      return Trial.of(
          Transcript.offAir(
              view,
              List.of(new EventLog.Deed(0, DIRECTORY, "lists " + (b ? one : zero).name(), 1)),
              Controls.unless(!asksOutright, "the client may not ask about either name")),
          Controls.unless(
              !zero.equals(one) && !questions.isEmpty(),
              "the client saw no proof that the bit could change"));
    };
  }
}
