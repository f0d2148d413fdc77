package org.meshaudit.crowd.internal;

import java.util.SplittableRandom;

/** What every engine works in: the crowd, the air, and the two sets of books. */
record World(Scenario scenario, Field field, Fading fading, Ledger ledger, Arrivals arrivals) {
  static World of(Scenario scenario, SplittableRandom random) {
    Field field = new Field(scenario, random.split());
    return new World(
        scenario,
        field,
        new Fading(scenario.radio().loss(), random.split()),
        new Ledger(scenario, field),
        new Arrivals(scenario));
  }

  /** Returns the same crowd with books that nobody reads. */
  World rehearsal() {
    return new World(scenario, field, fading, new Ledger(scenario, field), new Arrivals(scenario));
  }

  Outcome outcome() {
    return new Outcome(scenario, ledger.total(), arrivals.total());
  }
}
