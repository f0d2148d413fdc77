package org.meshaudit.protocol.internal.relay;

import org.meshaudit.protocol.internal.RandomSource;

/**
 * How much a smart relay says and how long it waits, given how many neighbours it has. The crowd
 * model calls these same rules. Waits are in ticks of 100 ms.
 */
public final class Pacing {
  public static final int TICK_MS = 100;

  /** A holder that hears this many listings of a new message does not offer it. */
  public static final int ENOUGH_OFFERS = 2;

  /** How often a wait starts again because others offered or requested the message during it. */
  public static final int POSTPONEMENTS = 3;

  /** The fewest requests for one message before the relay waits for it to be listed again. */
  public static final int ATTEMPTS = 3;

  /** A request and its answer take two ticks, but seconds where the holder has a backlog. */
  private static final int ANSWER_TICKS = 40;

  private static final int FEW_NEIGHBOURS = 20;
  private static final int SMALL_STORE = 1_024;

  /** Digest frames that a whole neighbourhood shares in one interval, outside small meshes. */
  private static final int SHARED_PAGES = 64;

  private static final int WAKES_PER_TICK = 2;
  private static final int SHORTEST_LONGEST_SLEEP = 5;
  private static final int SHORTEST_LONGEST_PATIENCE = 16;
  private static final int SHORTEST_DOUBTFUL_GAP = 20;

  private Pacing() {}

  /** Returns whether there is room to list everything, and to ask for it without waiting. */
  public static boolean isSmallMesh(int neighbours, int held) {
    return neighbours <= FEW_NEIGHBOURS && held <= SMALL_STORE;
  }

  /** Returns how many of the held messages a digest lists, at {@code perPage} to a frame. */
  public static int listed(int neighbours, int held, int perPage, RandomSource random) {
    if (isSmallMesh(neighbours, held)) {
      return held;
    }
    // Rounded at random, so that in a crowd a few send a full page rather than all a short one.
    int pages = (SHARED_PAGES + random.nextInt(neighbours + 1)) / (neighbours + 1);
    return Math.min(held, pages * perPage);
  }

  /** Returns the time to the next chance to offer and request. Batching saves frame headers. */
  public static int sleep(int neighbours, RandomSource random) {
    return 1 + random.nextInt(longestSleep(neighbours));
  }

  /** Returns the wait before a request. Whoever asks first asks for all around the holder. */
  public static int patience(int neighbours, RandomSource random) {
    return 1 + random.nextInt(longestPatience(neighbours));
  }

  /** Returns the wait before a request is repeated. */
  public static int retry(int neighbours, RandomSource random) {
    return ANSWER_TICKS + patience(neighbours, random);
  }

  /** Returns how long after a request frame doubtful wants may have one to themselves. */
  static int doubtfulGap(int neighbours) {
    return Math.max(SHORTEST_DOUBTFUL_GAP, 2 * neighbours);
  }

  static long after(long nowMs, int ticks) {
    return nowMs + (long) ticks * TICK_MS;
  }

  private static int longestPatience(int neighbours) {
    return SHORTEST_LONGEST_PATIENCE + neighbours / 3;
  }

  static int longestSleep(int neighbours) {
    return Math.max(SHORTEST_LONGEST_SLEEP, 2 * (neighbours + 1) / WAKES_PER_TICK);
  }
}
