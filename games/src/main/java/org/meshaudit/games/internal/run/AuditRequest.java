package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;

/** What an audit is of, and what it has to work with. */
public record AuditRequest(Target target, Catalogue catalogue, Options options) {
  public List<Strategy> strategies() {
    return catalogue.strategies();
  }
}
