package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.games.Property;
import org.meshaudit.games.strategy.KnownLimit;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;

/** The challenger of the paper's mesh confidentiality experiment, and of its extensions. */
public enum Mconf {
  /** The paper's definition. */
  MCONF,
  /** The two sides of a query may differ in length. */
  LENGTH,
  /** One side of a query may send nothing. */
  COVER,
  /** Cover without the rule that hides the queue, to measure that leak. */
  QUEUE;

  /** Returns the game that a check id names, if it is a guessing game. */
  public static Optional<Mconf> of(String checkId) {
    return checkId.startsWith("mconf/")
        ? Optional.of(MCONF)
        : checkId.startsWith("cover/") ? Optional.of(COVER) : Optional.empty();
  }

  /** Returns the game that a strategy plays, if it is a guessing game. */
  public static Optional<Mconf> of(Strategy strategy) {
    return of(strategy.id())
        .map(
            game ->
                strategy instanceof KnownLimit
                    ? QUEUE
                    : game == MCONF && strategy.property() == Property.LENGTH ? LENGTH : game);
  }

  public TwoWorlds against(Scene scene) {
    return against(scene, World.ZERO, World.ONE);
  }

  public TwoWorlds against(Scene scene, World zero, World one) {
    return (b, context) -> play(scene, b ? one : zero, context);
  }

  /** Plays setup and messaging. {@link Trial#output} is the output phase. */
  public Trial play(Scene scene, World world, TrialContext context) {
    Network network = new Network(context);
    List<Query> queries = new ArrayList<>();
    network.play(
        scene.script(),
        query -> {
          network.abortIf(
              query.differs() && query.reachesMalicious(),
              "a query with a malicious receiver must have two equal sides");
          network.abortIf(
              (this == MCONF || this == LENGTH) && query.receivers().count() < 2,
              "in mconf both sides of a query are messages");
          network.abortIf(
              this != LENGTH && query.differsInLength(),
              "the texts of a query have one length, unless the property is length");
          network.abortIf(
              this == COVER && showsQueue(queries, query),
              "after a query for nothing, its sender may not write to a malicious party");
          queries.add(query);
          world
              .choose(query)
              .ifPresent(message -> network.post(query.sender(), message, query.differs()));
        });
    Transcript transcript = network.transcript();
    Controls controls = new Controls(network);
    return Trial.of(
        transcript,
        controls
            .queriesLeft()
            .or(
                () ->
                    Controls.unless(
                        queries.stream().anyMatch(Query::differs),
                        "no query had two different sides"))
            .or(() -> controls.challengeTravelled(transcript)));
  }

  private static boolean showsQueue(List<Query> earlier, Query query) {
    return query.reachesMalicious()
        && earlier.stream()
            .anyMatch(
                each ->
                    each.sender().equals(query.sender())
                        && each.zero().isEmpty() != each.one().isEmpty());
  }
}
