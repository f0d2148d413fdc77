package org.meshaudit.traces.internal.chain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;

/**
 * Messages of one address in which one byte rises. Others may come between them.
 *
 * @param logOdds how much likelier the steps are for a counter than for uniform bytes. By Ville's
 *     inequality, uniform bytes reach odds of x with chance at most 1/x
 * @param rate the median rise in a microsecond
 */
record CounterPath(
    int offset,
    List<SentValue> steps,
    double logOdds,
    double rate,
    int usualStep,
    int longestStep) {
  /** A counter's lowest byte rises by at most this much between two messages that are heard. */
  static final int MAX_STEP = 32;

  private static final double LEAST_LOG_ODDS = Math.log(100);

  /** A counter is in at least one message of this many. */
  private static final int MAX_STRIDE = 5;

  /**
   * For each kind of counter, the log odds of a step by its stride and rise: one that counts
   * events, perhaps of one kind of message, and one that counts time in every message.
   */
  private static final List<double[][]> MODELS =
      List.of(
          model(new double[] {0.4, 0.3, 0.15, 0.1, 0.05}, rise -> 1.0 / (rise * (rise + 1))),
          model(new double[] {0.9, 0.07, 0.02, 0.007, 0.003}, rise -> 1.0 / MAX_STEP));

  /** Returns the likeliest path through these messages, if it stands out. */
  static Optional<CounterPath> find(List<SentValue> messages, int offset) {
    int[] values = new int[messages.size()];
    for (int i = 0; i < values.length; i++) {
      Bytes value = messages.get(i).value();
      values[i] = offset < value.length() ? value.get(offset) : -1;
    }
    double starts = Math.log((double) MODELS.size() * values.length);
    double best = starts + LEAST_LOG_ODDS;
    Deque<SentValue> path = new ArrayDeque<>();
    double[] odds = new double[values.length];
    int[] strides = new int[values.length];
    for (double[][] model : MODELS) {
      int end = climb(values, model, odds, strides);
      if (odds[end] > best) {
        best = odds[end];
        path.clear();
        for (int at = end; at >= 0; at = strides[at] == 0 ? -1 : at - strides[at]) {
          path.addFirst(messages.get(at));
        }
      }
    }
    return path.size() < 3 || path.size() * MAX_STRIDE < values.length
        ? Optional.empty()
        : Optional.of(of(offset, List.copyOf(path), best - starts));
  }

  SentValue first() {
    return steps.get(0);
  }

  SentValue last() {
    return steps.get(steps.size() - 1);
  }

  /**
   * Returns the chance that this counter, carrying on, would start as {@code later} does. It sums
   * to at most 1 over the 256 values. A path may have picked up a stray at either end, so the steps
   * next to the ends have a say too.
   */
  double leadsTo(CounterPath later) {
    int rise = rise(last(), later.first(), offset);
    double byCount =
        (rise == usualStep ? 0.25 : 0) + (rise > 0 && rise <= longestStep ? 0.1 / longestStep : 0);
    return 0.8 * (byCount + byTime(last(), later.first()))
        + 0.2 * byTime(steps.get(steps.size() - 2), later.steps.get(1));
  }

  /** Returns whether another counter shows the same value at the same time, as clocks do. */
  boolean keepsTimeWith(CounterPath other) {
    SentValue mine = first();
    SentValue theirs = other.first();
    for (int i = 0, j = 0; i < steps.size() && j < other.steps.size(); ) {
      long apart = steps.get(i).micros() - other.steps.get(j).micros();
      if (Math.abs(apart) < Math.abs(mine.micros() - theirs.micros())) {
        mine = steps.get(i);
        theirs = other.steps.get(j);
      }
      i += apart < 0 ? 1 : 0;
      j += apart < 0 ? 0 : 1;
    }
    return error(mine, theirs) <= slack(mine, theirs) + 1;
  }

  private double byTime(SentValue from, SentValue to) {
    double error = error(from, to);
    double slack = slack(from, to);
    return (error <= slack ? 0.45 / (2 * slack + 1) : 0)
        + (error <= slack + 2 ? 0.2 / (2 * slack + 5) : 0);
  }

  private double error(SentValue from, SentValue to) {
    double expected = Math.rint(rate * (to.micros() - from.micros()));
    return Math.abs(expected) < 256
        ? Math.abs(Math.IEEEremainder(rise(from, to, offset) - expected, 256))
        : Double.POSITIVE_INFINITY;
  }

  /** The rate is measured on a few steps, so it may be a sixteenth off. */
  private double slack(SentValue from, SentValue to) {
    return Math.floor(Math.abs(rate * (to.micros() - from.micros())) / 16);
  }

  /**
   * Fills in the best odds of a path to each message and its last stride, and returns the best end.
   */
  private static int climb(int[] values, double[][] model, double[] odds, int[] strides) {
    int end = 0;
    for (int i = 0; i < values.length; i++) {
      odds[i] = 0;
      strides[i] = 0;
      for (int stride = 1; stride <= Math.min(i, MAX_STRIDE); stride++) {
        int rise = (values[i] - values[i - stride] - 1) & 0xff;
        if (rise < MAX_STEP
            && (values[i] | values[i - stride]) >= 0
            && odds[i - stride] + model[stride - 1][rise] > odds[i]) {
          odds[i] = odds[i - stride] + model[stride - 1][rise];
          strides[i] = stride;
        }
      }
      end = odds[i] > odds[end] ? i : end;
    }
    return end;
  }

  private static CounterPath of(int offset, List<SentValue> steps, double logOdds) {
    int[] rises = new int[steps.size() - 1];
    double[] rates = new double[rises.length];
    for (int i = 0; i < rises.length; i++) {
      rises[i] = rise(steps.get(i), steps.get(i + 1), offset);
      rates[i] = rises[i] / (double) Math.max(1, steps.get(i + 1).micros() - steps.get(i).micros());
    }
    Arrays.sort(rises);
    Arrays.sort(rates);
    return new CounterPath(
        offset,
        steps,
        logOdds,
        rates[rates.length / 2],
        rises[rises.length / 2],
        rises[rises.length - 1]);
  }

  private static double[][] model(double[] strides, IntToDoubleFunction rises) {
    return Arrays.stream(strides)
        .mapToObj(
            stride ->
                IntStream.rangeClosed(1, MAX_STEP)
                    .mapToDouble(rise -> Math.log(256 * stride * rises.applyAsDouble(rise)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static int rise(SentValue from, SentValue to, int offset) {
    return (to.value().get(offset) - from.value().get(offset)) & 0xff;
  }
}
