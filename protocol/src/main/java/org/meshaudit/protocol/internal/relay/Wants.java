package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A relay's wants, by prefix and by age. */
final class Wants {
  /** Past this many leads in all, the oldest want is dropped. */
  static final int MAX_LEADS = 8_192;

  /** A want is dropped when nobody has listed its message for this long, and a sleep. */
  private static final long LIFETIME_MS = 60_000;

  /**
   * The wants that are due, the least doubted first. In a crowd that puts first what most devices
   * lack, since each earlier request brought an answer that served most of them. Of equals the
   * newest is first, or under overload every message would be late.
   */
  record Due(List<Want> likely, List<Want> doubtful) {}

  private record Ranked(Want want, int doubt) {}

  private final PrefixIndex<Want> index;
  private final IntSupplier patience;

  /** Closed ones stay here until the next look at all of them. */
  private final Deque<Want> byAge = new ArrayDeque<>();

  private int leads;

  /** Takes what draws a patience, in ticks. */
  Wants(long hashKey, IntSupplier patience) {
    this.patience = patience;
    index = new PrefixIndex<>(hashKey);
  }

  @Nullable Want get(int prefix) {
    int place = index.first(prefix);
    return place == PrefixIndex.NONE ? null : index.at(place);
  }

  /** Returns whether the lead was taken. */
  boolean add(long nowMs, Lead lead) {
    while (leads >= MAX_LEADS) {
      close(byAge.remove());
    }
    Want want = get(lead.entry.prefix());
    if (want == null) {
      want = new Want(lead.entry.prefix(), Pacing.after(nowMs, patience.getAsInt()));
      index.add(want.prefix, want);
      byAge.add(want);
    }
    leads -= want.leads.size();
    boolean taken = want.add(nowMs, lead);
    leads += want.leads.size();
    return taken;
  }

  void close(Want want) {
    if (!want.closed) {
      want.closed = true;
      index.remove(want.prefix, want);
      leads -= want.leads.size();
    }
  }

  Due due(long nowMs, int sleepTicks) {
    List<Ranked> due = new ArrayList<>();
    for (Want want : byAge) {
      if (nowMs > Pacing.after(want.listedMs() + LIFETIME_MS, sleepTicks)) {
        close(want);
      } else if (!want.closed && want.isDue(nowMs, patience)) {
        due.add(new Ranked(want, want.doubt()));
      }
    }
    byAge.removeIf(want -> want.closed);
    Collections.reverse(due);
    due.sort(Comparator.comparingInt(Ranked::doubt));
    Due ranked = new Due(new ArrayList<>(), new ArrayList<>());
    for (Ranked each : due) {
      (each.doubt() < Lead.DOUBTFUL ? ranked.likely() : ranked.doubtful()).add(each.want());
    }
    return ranked;
  }
}
