package org.meshaudit.traces.internal.air;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Pairs each command with its result, and gives both to the controller in the order of the log. */
final class CommandQueue {
  /** Most controllers take one command at a time, so a later command shows a result to be lost. */
  private static final long OVERLAP_MICROS = 50_000;

  /** Five times as long as Android and Linux wait for a result. */
  private static final long TIMEOUT_MICROS = 10_000_000;

  private static final int MAX_WAITING = 16;

  /** A command that may lack its result, or an event that waits behind one. */
  private static final class Entry {
    final @Nullable HostCommand command;
    @Nullable Runnable effect;

    Entry(@Nullable HostCommand command, @Nullable Runnable effect) {
      this.command = command;
      this.effect = effect;
    }
  }

  private final AdvertisementSink sink;
  private final Controller controller;
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private boolean resultsLogged;

  CommandQueue(AdvertisementSink sink, Controller controller) {
    this.sink = sink;
    this.controller = controller;
  }

  void sent(HostCommand command) {
    settle(OVERLAP_MICROS);
    waiting.add(new Entry(command, null));
  }

  void answered(AdvertisingCommand kind, boolean accepted) {
    settle(TIMEOUT_MICROS);
    resultsLogged = true;
    for (Entry entry : waiting) {
      HostCommand command = entry.command;
      if (command != null && entry.effect == null && command.kind() == kind) {
        HostCommand.Result result =
            accepted ? HostCommand.Result.ACCEPTED : HostCommand.Result.REFUSED;
        entry.effect = () -> controller.apply(command, result);
        settle(TIMEOUT_MICROS);
        return;
      }
    }
    sink.summary.lostCommands++;
    if (accepted) {
      RecordStamp now = sink.stamp();
      waiting.add(new Entry(null, () -> controller.applyUnseen(kind, now)));
    }
  }

  void terminated(int handle) {
    waiting.add(new Entry(null, () -> controller.terminated(handle)));
    settle(TIMEOUT_MICROS);
  }

  void finish() {
    while (!waiting.isEmpty()) {
      release();
    }
    controller.finish();
  }

  /** Releases the entries that wait for nothing, or have waited longer than {@code patience}. */
  private void settle(long patience) {
    long now = sink.stamp().micros();
    for (Entry next = waiting.peek(); next != null; next = waiting.peek()) {
      if (next.effect == null
          && next.command != null
          && Math.abs(now - next.command.stamp().micros()) <= patience
          && waiting.size() < MAX_WAITING) {
        return;
      }
      release();
    }
  }

  private void release() {
    Entry entry = waiting.remove();
    if (entry.effect != null) {
      entry.effect.run();
    } else if (entry.command != null) {
      sink.summary.lostResults++;
      controller.apply(
          entry.command, resultsLogged ? HostCommand.Result.LOST : HostCommand.Result.NOT_LOGGED);
    }
  }
}
