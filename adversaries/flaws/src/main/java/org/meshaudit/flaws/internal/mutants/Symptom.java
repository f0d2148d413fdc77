package org.meshaudit.flaws.internal.mutants;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.target.Traits;

/** Something that a listener can notice in one step of a device. Each is harmless in itself. */
enum Symptom {
  EXTRA_FRAME(0, "sends an extra frame"),
  SHORT_FRAME(0, "sends a short extra frame"),
  REPETITION(0, "sends a frame twice"),
  STALL(0, "transmits a round late"),
  PADDING(1, "pads a frame"),
  FLAG(1, "sets a bit in a header"),
  COUNTER_GAP(4, "skips a frame number"),
  STALE_ID(8, "uses a random frame id again"),
  /** Needs a value to show, so it is not among {@link #PLAIN}. */
  LABEL(8, "starts a random frame id with");

  static final List<Symptom> PLAIN = Stream.of(values()).filter(each -> each != LABEL).toList();
  static final int MAX_EXCHANGE_STEPS = 100;
  private static final long MAX_DELAY_MS = 60_000;

  private final int headerBytes;
  private final String phrase;

  Symptom(int headerBytes, String phrase) {
    this.headerBytes = headerBytes;
    this.phrase = phrase;
  }

  /** Returns the length of the header that it puts before every frame, shown or not. */
  int headerBytes() {
    return headerBytes;
  }

  /** A stall can add a round to the departure and to each step of an exchange. */
  Traits declare(Traits base) {
    return this != STALL
        ? base
        : base.withDelays(
            Math.min(2 * base.exchangeSteps(), MAX_EXCHANGE_STEPS),
            Duration.ofMillis(Math.min(base.maxDelay().toMillis() + Diary.ROUND_MS, MAX_DELAY_MS)));
  }

  @Override
  public String toString() {
    return phrase;
  }
}
