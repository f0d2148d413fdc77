package org.meshaudit.traces.internal.check;

import java.util.Locale;

/** What the radio layer must keep to. */
public enum TraceRule {
  FRAMING("Each frame parses, has a known version and fits one advertising PDU of its link."),
  LENGTH("All message frames have one length."),
  ADVERTISEMENT(
      "Advertisements are non-connectable and non-scannable, and carry nothing that marks a device."),
  SCHEDULE("Each device originates one message a turn, with no gaps and no extras."),
  EPHEMERAL_KEYS("No ephemeral key is used twice."),
  BIAS("Ciphertext bytes show no bias."),
  LINKABILITY(
      "No identifier, name or counter links a device across a change of address, and no device keeps its address while the others change theirs.");

  private final String statement;

  TraceRule(String statement) {
    this.statement = statement;
  }

  /** Returns the id in reports, such as {@code trace/ephemeral-keys}. */
  public String id() {
    return "trace/" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String statement() {
    return statement;
  }

  RuleResult judge(JudgedTraffic traffic) {
    if (traffic.sightings().isEmpty()) {
      return RuleResult.undecided("there are no frames to judge");
    }
    return switch (this) {
      case FRAMING -> FrameRules.parses(traffic);
      case LENGTH -> FrameRules.oneLength(traffic);
      case ADVERTISEMENT -> AdvertisementRule.judge(traffic);
      case SCHEDULE -> ScheduleRule.judge(traffic);
      case EPHEMERAL_KEYS -> CiphertextRules.freshKeys(traffic);
      case BIAS -> CiphertextRules.unbiased(traffic);
      case LINKABILITY -> LinkabilityRule.judge(traffic);
    };
  }
}
