package org.meshaudit.hybrids.internal.coupled;

import java.util.ArrayList;
import java.util.List;

/** The moves of one trial, for the shrinker and in words for the report. */
final class Story {
  private final List<Cuts.Move> moves = new ArrayList<>();
  private final List<String> actions = new ArrayList<>();
  private int rounds;
  private long waited;

  void made(Cuts.Move move) {
    moves.add(move);
  }

  void did(String words) {
    actions.add(words);
  }

  void waited(int skipped) {
    waited += skipped;
  }

  /** Nothing happens while the clock skips, so all waits before a round are told as one. */
  void played() {
    rounds++;
    actions.add((waited > 0 ? "skip " + waited + " and play round " : "play round ") + rounds);
    waited = 0;
  }

  List<Cuts.Move> moves() {
    return moves;
  }

  List<String> actions() {
    return actions;
  }
}
