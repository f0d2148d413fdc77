package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.air.FrameLayout.WRAPPER_BYTES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.air.Trait;

/** The rules on the shape of frames. */
final class FrameRules {

  private FrameRules() {}

  static RuleResult parses(JudgedTraffic traffic) {
    if (!traffic.ours()) {
      return RuleResult.undecided("the service data does not resemble this protocol's frames");
    }
    Link link = traffic.link();
    List<HeardAdvertisement> frames = traffic.sightings();
    List<Observation> findings = JudgedTraffic.complaints(frames, frame -> faults(frame, link));
    return findings.isEmpty()
        ? RuleResult.pass(
            "all "
                + EnglishText.count(frames.size(), "frame")
                + " are version "
                + Frame.VERSION
                + " and fit link "
                + link)
        : RuleResult.fail("some frames are not frames of link " + link, findings);
  }

  private static List<String> faults(HeardAdvertisement frame, Link link) {
    List<String> faults = new ArrayList<>();
    Bytes payload = frame.payload();
    if (!frame.whole()) {
      faults.add("the service data runs past the end of the advertisement");
    } else if (payload.length() == 0) {
      faults.add("the advertisement names the service and holds no frame");
    } else if (payload.get(0) >> 4 != Frame.VERSION) {
      faults.add("unknown version " + (payload.get(0) >> 4));
    } else if (!frame.hasKnownHeader()) {
      faults.add("unknown kind " + (payload.get(0) & 0xf));
    } else if (Frame.parse(payload, link).isEmpty()) {
      faults.add(
          payload.length() > link.frameBytes()
              ? "a frame is longer than " + link.frameBytes() + " bytes"
              : "a message frame is shorter than " + link.frameBytes() + " bytes");
    }
    if (frame.traits().contains(Trait.CHAINED)) {
      faults.add("the advertisement is chained over several PDUs");
    } else if (frame.dataBytes() > link.frameBytes() + WRAPPER_BYTES) {
      faults.add(
          "the advertising data is longer than the "
              + (link.frameBytes() + WRAPPER_BYTES)
              + " bytes of one PDU");
    }
    return faults;
  }

  static RuleResult oneLength(JudgedTraffic traffic) {
    List<HeardAdvertisement> messages = traffic.messages();
    Map<Integer, List<HeardAdvertisement>> byLength =
        JudgedTraffic.group(messages, message -> message.payload().length());
    if (byLength.size() > 1) {
      return RuleResult.fail(
          "messages have " + byLength.size() + " different lengths",
          byLength.entrySet().stream()
              .sorted(Comparator.comparingInt(entry -> entry.getValue().size()))
              .map(
                  entry ->
                      Observation.of(EnglishText.count(entry.getKey(), "byte"), entry.getValue()))
              .toList());
    }
    int distinct = JudgedTraffic.firstOfEachPayload(messages).size();
    return distinct < 2
        ? RuleResult.undecided(
            "comparing lengths takes 2 different messages, and there "
                + (distinct == 1 ? "is 1" : "are none"))
        : RuleResult.pass(
            "all "
                + distinct
                + " different messages have "
                + messages.get(0).payload().length()
                + " bytes");
  }
}
