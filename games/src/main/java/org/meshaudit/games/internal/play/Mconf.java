package org.meshaudit.games.internal.play;

import org.meshaudit.games.Property;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.QueryRule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.protocol.Bytes;

/** The paper's mesh confidentiality experiment, and its extensions. */
public enum Mconf {
  /** The paper's definition, in which a query may vary the receiver and the text at once. */
  MCONF(definition(Property.RECEIVER).asking(QueryRule.ONE_LENGTH)),
  CONTENT(
      definition(Property.CONTENT)
          .asking(QueryRule.ONE_LENGTH)
          .varying(
              QueryRule.of("for content, both sides go to one receiver", Mconf::hasOneReceiver))),
  RECEIVER(
      MCONF.game.varying(
          QueryRule.of(
              "for receiver, both sides have one text",
              query -> hasTwoMessages(query) && query.texts().distinct().count() == 1))),
  LENGTH(
      definition(Property.LENGTH)
          .varying(
              QueryRule.of(
                  "for length, the sides differ in length alone", Mconf::differsInLengthAlone))),
  /**
   * One side of a query may send nothing. No rule hides the queue, so that its leak can be
   * measured.
   */
  QUEUE(
      SecurityGame.guessed(Property.ACTIVITY, Controls.QUERIES_LEFT)
          .controlledBy(Controls.CHALLENGE_TRAVELLED)
          .named("cover")
          .asking(QueryRule.HONEST_RECEIVERS, QueryRule.ONE_LENGTH)),
  COVER(
      QUEUE
          .game
          .asking(QueryRule.HIDDEN_QUEUE)
          .varying(
              QueryRule.of(
                  "for activity, one side is 'nothing'",
                  query -> !query.differs() || !hasTwoMessages(query))));

  @SuppressWarnings("ImmutableEnumChecker") // A game is immutable.
  public final SecurityGame game;

  Mconf(SecurityGame game) {
    this.game = game;
  }

  /**
   * The adversary sets up the mesh, and asks honest senders for one of two messages. The challenger
   * sends the one that b chooses. {@link Trial#output} is the output phase.
   */
  private static SecurityGame definition(Property property) {
    return SecurityGame.guessed(property, Controls.QUERIES_LEFT)
        .controlledBy(Controls.CHALLENGE_TRAVELLED)
        .named("mconf")
        .asking(
            QueryRule.HONEST_RECEIVERS,
            QueryRule.of("in mconf both sides of a query are messages", Mconf::hasTwoMessages));
  }

  public TwoWorlds against(Scene scene) {
    return Challenger.guessing(game, scene);
  }

  public TwoWorlds against(Scene scene, World zero, World one) {
    return (b, context) -> play(scene, b ? one : zero, context);
  }

  /** Plays in any world, such as a hybrid of the proof. */
  public Trial play(Scene scene, World world, TrialContext context) {
    return Challenger.play(game, scene.script(), false, world, context);
  }

  private static boolean hasTwoMessages(Query query) {
    return query.texts().count() == 2;
  }

  private static boolean hasOneReceiver(Query query) {
    return hasTwoMessages(query) && query.receivers().distinct().count() == 1;
  }

  /** The shorter text is the start of the longer. */
  private static boolean differsInLengthAlone(Query query) {
    int shorter = query.texts().mapToInt(Bytes::length).min().orElse(0);
    return hasOneReceiver(query)
        && query.texts().map(text -> text.slice(0, shorter)).distinct().count() == 1;
  }
}
