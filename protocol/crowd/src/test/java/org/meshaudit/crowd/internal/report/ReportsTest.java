package org.meshaudit.crowd.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.meshaudit.crowd.internal.CrowdModel;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.RunMeasurements;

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
  }
}
