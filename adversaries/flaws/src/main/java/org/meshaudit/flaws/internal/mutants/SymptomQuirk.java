package org.meshaudit.flaws.internal.mutants;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;

/**
 * Shows a symptom when a subclass asks for it. The header belongs to one hop: it is made anew for
 * each frame, and dropped unread on hearing. Nothing here looks at what was sent or accepted.
 */
class SymptomQuirk implements Quirk {
  private static final int SHORT_BYTES = 5;
  private static final int PADDING_BYTES = 16;
  private static final Step NOTHING = new Step(List.of(), List.of(), List.of());

  private record Due(long atMs, Bytes label) {}

  private final Symptom symptom;
  private final Diary diary;
  private final Deque<Due> due = new ArrayDeque<>();
  private Step stalled = NOTHING;
  private Bytes lastId = Bytes.repeat(0, Long.BYTES);
  private int counter;

  SymptomQuirk(Symptom symptom, Diary diary) {
    this.symptom = symptom;
    this.diary = diary;
  }

  /** Shows it in the next step that transmits, unless it is waiting for that already. */
  final void show() {
    if (due.isEmpty()) {
      showAfter(0, Bytes.EMPTY);
    }
  }

  /** Shows it in the first step that transmits, {@code turns} from now or later. */
  final void showAfter(int turns, Bytes label) {
    due.add(new Due(diary.nowMs() + diary.turns(turns), label));
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    List<Bytes> bare = new ArrayList<>(frames.size());
    Bytes last = null;
    for (Bytes frame : frames) {
      int padding = symptom == Symptom.PADDING && frame.length() > 0 ? frame.get(0) : 0;
      // A base may count its neighbours by their frames, so it must not hear our repetitions.
      boolean repeated = symptom == Symptom.REPETITION && frame.equals(last);
      if (!repeated && frame.length() >= symptom.headerBytes() + padding) {
        bare.add(frame.slice(symptom.headerBytes(), frame.length() - padding));
      }
      last = frame;
    }
    return bare;
  }

  @Override
  public Step finish(Step step) {
    if (!stalled.broadcast().isEmpty()) {
      return release(step);
    }
    Optional<Bytes> label = step.broadcast().isEmpty() ? Optional.empty() : takeDue();
    if (label.isPresent() && symptom == Symptom.STALL) {
      stalled = step;
      return new Step(List.of(), List.of(), step.delivered());
    }
    int marked = label.isPresent() ? longest(step.broadcast()) : -1;
    List<Bytes> frames = new ArrayList<>();
    for (int i = 0; i < step.broadcast().size(); i++) {
      Bytes frame = step.broadcast().get(i);
      frames.addAll(i == marked ? mark(frame, label.orElseThrow()) : List.of(frame(frame)));
    }
    return Quirk.withBroadcast(step, frames);
  }

  @Override
  public Bytes frame(Bytes frame) {
    return switch (symptom) {
      case EXTRA_FRAME, SHORT_FRAME, REPETITION, STALL -> frame;
      case PADDING, FLAG -> Bytes.concat(Bytes.of((byte) 0), frame);
      case COUNTER_GAP ->
          Bytes.concat(Bytes.of(ByteBuffer.allocate(4).putInt(counter++).array()), frame);
      case STALE_ID, LABEL -> {
        lastId = random(Long.BYTES);
        yield Bytes.concat(lastId, frame);
      }
    };
  }

  /** A stalled message is lost together with its entry in {@code sent}, like one still queued. */
  @Override
  public void onRestart() {
    due.clear();
    stalled = NOTHING;
  }

  private List<Bytes> mark(Bytes frame, Bytes label) {
    return switch (symptom) {
      case EXTRA_FRAME -> List.of(frame, random(frame.length()));
      case SHORT_FRAME -> List.of(frame, random(SHORT_BYTES));
      case REPETITION -> List.of(frame, frame);
      case STALL -> List.of(frame);
      case PADDING ->
          List.of(Bytes.concat(Bytes.of((byte) PADDING_BYTES), frame, random(PADDING_BYTES)));
      case FLAG -> List.of(frame(frame).flipBit(0));
      case COUNTER_GAP -> {
        counter++;
        yield List.of(frame(frame));
      }
      case STALE_ID -> List.of(overwrite(lastId, frame(frame)));
      case LABEL -> List.of(overwrite(label, frame(frame)));
    };
  }

  private Step release(Step step) {
    Step late = stalled;
    stalled = NOTHING;
    return new Step(
        Stream.concat(late.broadcast().stream(), step.broadcast().stream()).toList(),
        Stream.concat(late.sent().stream(), step.sent().stream()).toList(),
        step.delivered());
  }

  private Optional<Bytes> takeDue() {
    return due.isEmpty() || due.element().atMs() > diary.nowMs()
        ? Optional.empty()
        : Optional.of(due.remove().label());
  }

  private Bytes random(int length) {
    return Coins.bytes(diary.coins(), length);
  }

  private static Bytes overwrite(Bytes start, Bytes frame) {
    return Bytes.concat(start, frame.slice(start.length()));
  }

  /** The last of the longest frames is the likeliest to be a message, and is chosen in public. */
  private static int longest(List<Bytes> frames) {
    int longest = 0;
    for (int i = 1; i < frames.size(); i++) {
      longest = frames.get(i).length() >= frames.get(longest).length() ? i : longest;
    }
    return longest;
  }
}
