package org.meshaudit.search.internal;

import java.util.function.Consumer;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.BuiltInGames;
import org.meshaudit.games.internal.play.Challenger;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;

/** The protocol, surveyed once, and short ways to play against it. */
public final class Fixtures {
  private static final OpenTarget HARDENED =
      OpenTarget.open(Blueprint.HARDENED.named("hardened", ""), Coins.of(1));

  private Fixtures() {}

  /** Returns a trial's context, in a session of its own. */
  public static TrialContext hardened() {
    return new TrialContext(HARDENED.with(HARDENED.target().open()), Coins.of(1));
  }

  /** Reads a conversation whose lines are parted by semicolons. */
  public static Conversation conversation(String lines) {
    return ConversationFile.read("test", "meshaudit-conversation 1\n" + lines.replace(';', '\n'));
  }

  /** Makes moves in a forgery game against the protocol. */
  public static Trial forging(Consumer<SendingGame> moves) {
    return Challenger.attacked(BuiltInGames.of(Property.AUTHENTICITY), moves, hardened());
  }
}
