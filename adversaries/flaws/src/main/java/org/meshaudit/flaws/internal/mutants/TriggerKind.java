package org.meshaudit.flaws.internal.mutants;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a flaw waits for. {@link Trigger#holds} defines each. */
enum TriggerKind {
  ALWAYS,
  COUNT,
  HISTORY,
  FRIEND_HISTORY,
  PEERS,
  FRIENDS,
  BURST,
  TEXT,
  REPEAT,
  REPLY,
  SILENCE,
  UPTIME,
  DELAY,
  LOAD,
  JUMP,
  EXPIRY,
  RESTART;

  /** Those that can hold when a message leaves. */
  static final Set<TriggerKind> SENDING = Set.of(values());

  /** Those that can hold when a message arrives. */
  static final Set<TriggerKind> RECEIVING = without(SENDING, BURST);

  /** Those that, once they hold for a message, can go on holding while others come and go. */
  static final Set<TriggerKind> STANDING = without(RECEIVING, COUNT, REPEAT, SILENCE, DELAY, LOAD);

  /** Those after which a device may have forgotten an earlier message. */
  static final Set<TriggerKind> FORGETTING =
      Set.of(HISTORY, FRIEND_HISTORY, PEERS, REPLY, DELAY, LOAD, JUMP, EXPIRY, RESTART);

  /** Those that, asked at a turn, depend on nothing that was written or accepted. */
  static final Set<TriggerKind> PUBLIC =
      Set.of(ALWAYS, COUNT, FRIENDS, SILENCE, UPTIME, LOAD, JUMP, EXPIRY, RESTART);

  static Set<TriggerKind> without(Set<TriggerKind> kinds, TriggerKind... dropped) {
    Set<TriggerKind> rest = EnumSet.copyOf(kinds);
    List.of(dropped).forEach(rest::remove);
    return Set.copyOf(rest);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
