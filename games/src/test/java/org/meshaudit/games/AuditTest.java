package org.meshaudit.games;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AuditTest {
  @Test
  void refusesToPassWithoutStrategies() {
    assertThatThrownBy(Audit.of("hardened")::run)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("meshaudit-adversaries");
  }
}
