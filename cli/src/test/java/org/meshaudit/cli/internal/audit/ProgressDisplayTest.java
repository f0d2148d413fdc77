package org.meshaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  @Test
  void aTerminalGetsABarThatIsErasedAtTheEnd() {
    StringWriter err = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), true)) {
      display.update(List.of(), 4, 1200);
    }
    assertThat(err.toString())
        .contains("] 0/4 checks, 1,200 trials")
        .endsWith("\r\033[K")
        .doesNotContain("\n");
  }
}
