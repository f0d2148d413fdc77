package org.meshaudit.crowd.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.crowd.internal.CrowdModel;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.protocol.Link;

class ReportsTest {
  private static RunMeasurements run(double minutes) {
    return CrowdModel.run(
        CrowdScenario.paper(RelaySettings.Broadcast.PAPER, 25, 15, 30, 1).withMinutes(minutes));
  }

  @Test
  void jsonAndCsvGiveTheSameMean() throws IOException {
    RunMeasurements run = run(3);
    JsonNode json = new ObjectMapper().readTree(ModelJson.of(run));
    double fromCsv =
        ModelCsv.of(run)
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .sum()
            / 180;
    assertThat(json.at("/bandwidthMbps/mean").asDouble())
        .isPositive()
        .isCloseTo(fromCsv, within(1e-6));
    assertThat(json.get("delivered").asDouble())
        .isEqualTo(run.delivery().orElseThrow().delivered());
  }

  @Test
  void aShortRunClaimsNothingAboutDelivery() throws IOException {
    assertThat(new ObjectMapper().readTree(ModelJson.of(run(1))).get("delivered").isNull())
        .isTrue();
    assertThat(ModelText.of(run(1))).contains("not measured");
    assertThat(RunPage.of(run(1)).html()).contains("<svg").doesNotContain("Delivery time");
  }

  @Test
  void textStaysTextInAPage() {
    String text = "\"><script>";
    Series series = new Series(text, 0, Series.Mark.MEASURED, List.of(new Series.Point(1, 1)));
    Chart chart = new Chart(text, text, text, List.of(series));
    PlotPage page =
        new PlotPage(
            text,
            text,
            List.of(
                new PlotPage.Section(
                    text, text, List.of(List.of(text), List.of(text)), List.of(chart))));
    assertThat(page.html()).doesNotContain("<script").contains("&lt;script");
  }

  @Test
  void theEvaluationDrawsEveryPublishedCapacity() {
    Radio tiny = new Radio(Link.BLE, 30, 0.001, 0, 0);
    String html =
        new PaperEvaluation(1, s -> s.withDevices(9).withMinutes(0.5).with(tiny), run -> {})
            .page(true)
            .html();
    assertThat(html.split("<circle class=\"published\"", -1)).hasSize(4 * 6 + 1);
    assertThat(html).contains("hardened, a message per 30 s: this model").doesNotContain("NaN");
  }

  @Property(seed = "1", tries = 100)
  void anAxisCoversItsDataInAFewTicks(@ForAll @DoubleRange(min = 0.01, max = 100_000) double most) {
    List<Double> ticks = Axis.covering(most, 0, 100).ticks();
    assertThat(ticks).hasSizeBetween(3, 7).last().matches(last -> last >= most * (1 - 1e-9));
  }
}
