package org.meshaudit.cli.internal.model.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meshaudit.crowd.internal.CrowdModel;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.protocol.Link;
import org.meshaudit.reports.internal.page.Page;

class ModelPagesTest {
  private static final Radio TINY = new Radio(Link.BLE, 30, 0.001, 0, 0);
  private static final CrowdScenario SHORT =
      CrowdScenario.paper(RelaySettings.Broadcast.PAPER, 25, 15, 30, 1).withMinutes(1);

  @Test
  void aShortRunClaimsNothingAboutDelivery() {
    assertThat(Page.of(RunPage.of(CrowdModel.run(SHORT))))
        .containsSubsequence("Within the radio", "delivery not measured", "<svg")
        .doesNotContain("Delivery time");
  }

  @Test
  void aRunLeadsWithALimitThatItBreaks() {
    assertThat(RunPage.of(CrowdModel.run(SHORT.with(TINY))).headline().banner())
        .startsWith("Over the radio's limit");
  }

  @Test
  void theEvaluationLeadsWithItsCapacitiesAndDrawsEveryPublishedOne() {
    String html =
        Page.of(
            new PaperEvaluation(1, s -> s.withDevices(9).withMinutes(0.5).with(TINY), run -> {})
                .page(true));
    assertThat(html.split("<circle class=\"published\"", -1)).hasSize(4 * 6 + 1);
    assertThat(html)
        .containsSubsequence(
            "With the hardened relay, under 100 devices at 2 ft apart",
            "hardened, a message per 30 s: this model")
        .doesNotContain("NaN");
  }
}
