package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;

/** The challenger of the paper's mesh confidentiality experiment, and of its two extensions. */
public enum Mconf {
  /** The paper's definition. */
  MCONF,
  /** One side of a query may send nothing. */
  COVER,
  /** Cover without the rule that hides the queue, to measure that leak. */
  QUEUE;

  /**
   * The end of the messaging phase.
   *
   * @param challenged whether any query had two different sides
   */
  public record Played(Transcript transcript, boolean challenged) {
    /** The output phase: the adversary's bit, or 0 after an abort. */
    public boolean output(Predicate<View> guess) {
      return !aborted() && guess.test(transcript.view());
    }

    public boolean aborted() {
      return transcript.abort().isPresent();
    }

    public boolean stranded() {
      return !aborted() && (!challenged || transcript.isStranded());
    }
  }

  /** Returns the game that a check id names, if it is a guessing game. */
  public static Optional<Mconf> of(String checkId) {
    return checkId.startsWith("mconf/")
        ? Optional.of(MCONF)
        : checkId.startsWith("cover/") ? Optional.of(COVER) : Optional.empty();
  }

  /** Plays setup and messaging. With the same coins, two worlds differ only in what they choose. */
  public Played play(OpenTarget arena, Scene scene, World world, Coins coins) {
    Network network = new Network(arena, coins.fork("challenger"));
    List<Query> queries = new ArrayList<>();
    AdversaryHandle.play(
        network,
        coins.fork("adversary"),
        scene.script(),
        query -> {
          network.abortIf(
              query.differs() && query.reachesMalicious(),
              "a query with a malicious receiver must have two equal sides");
          network.abortIf(
              this == MCONF && query.receivers().count() < 2,
              "in mconf both sides of a query are messages");
          network.abortIf(
              this == COVER && showsQueue(queries, query),
              "after a query for nothing, its sender may not write to a malicious party");
          queries.add(query);
          world
              .choose(query)
              .ifPresent(message -> network.post(query.sender(), message, query.differs()));
        });
    return new Played(network.transcript(), queries.stream().anyMatch(Query::differs));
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
