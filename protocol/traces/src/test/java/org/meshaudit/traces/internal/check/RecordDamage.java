package org.meshaudit.traces.internal.check;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.Records;

/** Ways in which a real capture falls short of what happened. */
enum RecordDamage {
  CUT {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      int from = random.nextBoolean() ? 0 : random.nextInt(records.all.size());
      Bytes rest = records.keep(i -> i >= from).pcap();
      return rest.slice(0, random.nextInt(24, rest.length() + 1));
    }
  },
  DROPPED {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      double share = random.nextDouble();
      return records.keep(i -> random.nextDouble() >= share).pcap();
    }
  },
  OUTAGES {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      BitSet lost = new BitSet();
      int longest = 1 + (records.all.size() >> random.nextInt(1, 8));
      for (int left = random.nextInt(1, 12); left > 0; left--) {
        int from = random.nextInt(records.all.size());
        lost.set(from, from + random.nextInt(longest) + 1);
      }
      return records.keep(i -> !lost.get(i)).pcap();
    }
  },
  /** As from a logger that drops what is long, or a controller that drops the last fragment. */
  ONE_LENGTH_DROPPED {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      int length = records.all.get(random.nextInt(records.all.size())).data().length();
      return records.keep(i -> records.all.get(i).data().length() != length).pcap();
    }
  },
  STORED_SHORT {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      return records.pcap(random.nextInt(8, 280));
    }
  },
  CLOCK_SET {
    @Override
    Bytes apply(Records records, SplittableRandom random) {
      long micros = random.nextLong(-4_000_000_000L, 4_000_000_000L) >> random.nextInt(13);
      return records.stepClock(random.nextInt(records.all.size()), micros).pcap();
    }
  };

  /** Returns the damaged file. */
  abstract Bytes apply(Records records, SplittableRandom random);
}
