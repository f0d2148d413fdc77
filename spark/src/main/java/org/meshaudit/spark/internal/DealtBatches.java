package org.meshaudit.spark.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.stats.Tally;

/**
 * The batches between two looks, dealt out like cards. Each hand gets a piece of every batch that
 * is long enough, so hands cost the same although scenes do not.
 *
 * @param hands the pieces that each task plays
 */
record DealtBatches(List<Batch> batches, List<List<Batch>> hands) {
  static DealtBatches deal(List<Batch> batches, int tasks) {
    List<Batch> pieces = batches.stream().flatMap(batch -> batch.split(tasks).stream()).toList();
    List<List<Batch>> hands = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (i < tasks) {
        hands.add(new ArrayList<>());
      }
      hands.get(i % tasks).add(pieces.get(i));
    }
    return new DealtBatches(batches, hands);
  }

  /** Takes the tallies of each piece of each hand, and returns those of each batch. */
  List<List<Tally>> gather(List<List<List<Tally>>> played) {
    Map<Integer, List<Tally>> byExperiment = new HashMap<>();
    for (int hand = 0; hand < hands.size(); hand++) {
      for (int piece = 0; piece < hands.get(hand).size(); piece++) {
        byExperiment.merge(
            hands.get(hand).get(piece).experiment(), played.get(hand).get(piece), Batch::sum);
      }
    }
    return batches.stream()
        .map(batch -> requireNonNull(byExperiment.get(batch.experiment())))
        .toList();
  }
}
