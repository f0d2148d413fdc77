package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import java.util.Set;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** The random choices that make one mutant of a base. */
final class Draws {
  static final int MAX_MESSAGES = 256;
  static final int MAX_FRIENDS = 30;
  static final int MAX_TURNS = 100;
  static final int MAX_FRAMES = 3000;
  private static final int MIN_FRAMES = 16;
  private static final int MAX_BURST = 64;

  private final Target base;
  private final Traits traits;
  private final Coins coins;

  Draws(Target base, Coins coins) {
    this.base = base;
    this.coins = coins;
    try (Session session = base.open()) {
      traits = session.hello();
    }
  }

  Target base() {
    return base;
  }

  Traits traits() {
    return traits;
  }

  boolean flip() {
    return coins.nextBoolean();
  }

  double fraction() {
    return coins.nextDouble();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(coins.nextInt(choices.size()));
  }

  /** Returns a log-uniform number from {@code least} to {@code most}, the same on every JDK. */
  int size(int least, int most) {
    return Math.min(most, (int) (least * StrictMath.pow((most + 1.0) / least, fraction())));
  }

  /** Returns a trigger of one of those {@code kinds} that the base can meet. */
  Trigger trigger(Set<TriggerKind> kinds) {
    TriggerKind kind = oneOf(kinds.stream().sorted().filter(this::isPossible).toList());
    int size =
        switch (kind) {
          case COUNT, HISTORY, FRIEND_HISTORY -> size(2, MAX_MESSAGES);
          case PEERS, FRIENDS -> size(2, MAX_FRIENDS);
          case BURST -> size(2, Math.min(traits.maxQueued(), MAX_BURST));
          case DELAY, SILENCE, UPTIME, JUMP -> size(2, MAX_TURNS);
          case LOAD -> size(MIN_FRAMES, MAX_FRAMES);
          case ALWAYS, TEXT, REPEAT, REPLY, EXPIRY, RESTART -> 0;
        };
    return new Trigger(kind, size, flip(), oneOf(List.of(TextKind.values())));
  }

  private boolean isPossible(TriggerKind kind) {
    return switch (kind) {
      case RESTART -> base.operations().contains(Operation.RESTART);
      case BURST -> traits.maxQueued() > 1;
      default -> true;
    };
  }
}
