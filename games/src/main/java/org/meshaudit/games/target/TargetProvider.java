package org.meshaudit.games.target;

import java.util.List;

/** Offers targets by name. Register one with {@link java.util.ServiceLoader}. */
public interface TargetProvider {
  List<Target> targets();
}
