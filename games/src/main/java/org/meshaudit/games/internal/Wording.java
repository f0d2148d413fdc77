package org.meshaudit.games.internal;

/** How a report words one kind of finding. Its {@code toString} is the finding's id. */
public interface Wording {
  String title();

  /** Returns what an attacker gains, in one sentence. */
  String gain();

  /** Returns how such flaws are mended, in one line. */
  String mend();
}
