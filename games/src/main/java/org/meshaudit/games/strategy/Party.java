package org.meshaudit.games.strategy;

/**
 * A node of the graph. The malicious ones are the paper's set M.
 *
 * @param name what reports call it
 * @param isHonest whether the challenger runs it
 */
public record Party(String name, boolean isHonest) {
  public static final Party ALICE = honest("Alice");
  public static final Party BOB = honest("Bob");
  public static final Party CAROL = honest("Carol");
  public static final Party EVE = malicious("Eve");
  public static final Party MALLORY = malicious("Mallory");

  public static Party honest(String name) {
    return new Party(name, true);
  }

  public static Party malicious(String name) {
    return new Party(name, false);
  }

  @Override
  public String toString() {
    return name;
  }
}
