package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AddressKind;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.chain.Chain;
import org.meshaudit.traces.internal.chain.DataField;
import org.meshaudit.traces.internal.chain.Following;
import org.meshaudit.traces.internal.chain.SentValue;
import org.meshaudit.traces.internal.chain.Trail;

/**
 * The rule that no chain follows a device across a change of address. Digests and requests are left
 * out: they describe the messages that a device holds, which link it by design.
 */
final class LinkabilityRule {
  /** A device is heard again within this many turns of a change, unless nearly all is lost. */
  private static final int HANDOVER_TURNS = 4;

  private LinkabilityRule() {}

  static RuleResult judge(JudgedTraffic traffic) {
    List<Trail> trails = trails(traffic);
    Following following =
        Following.of(
            trails,
            HANDOVER_TURNS * traffic.expected().periodMicros(),
            traffic.expected().alphaPerRule());
    List<Chain> chains = following.chains();
    long sure = chains.stream().filter(Chain::isSure).count();
    RuleResult result;
    if (sure > 0) {
      result =
          RuleResult.fail(
              EnglishText.count(sure, "chain") + " of addresses can be followed by what they send",
              List.of());
    } else if (!chains.isEmpty()) {
      result =
          RuleResult.undecided(
              "some devices may be followed, and the capture cannot show that it is a fault");
    } else if (following.telling() == 0) {
      result =
          RuleResult.undecided(
              following.changes() == 0
                  ? "no device changes its private address in the capture"
                  : "too few messages were heard before and after a change of address");
    } else {
      result =
          RuleResult.pass(
              "no identifier, name or counter crosses "
                  + EnglishText.count(following.telling(), "possible change")
                  + " of address");
    }
    return result
        .following(chains)
        .noting(JudgedTraffic.complaints(traffic.sightings(), LinkabilityRule::unseen));
  }

  private static List<String> unseen(HeardAdvertisement sighting) {
    return AddressKind.of(sighting.source()) == AddressKind.HIDDEN
        ? List.of("note: not followed, since the capture lacks the address that was on the air")
        : List.of();
  }

  private static List<Trail> trails(JudgedTraffic traffic) {
    Map<String, Map<DataField, List<SentValue>>> fields = new HashMap<>();
    // Our relays repeat messages under other addresses. In another app, a repeat is a link.
    for (HeardAdvertisement one :
        traffic.ours()
            ? JudgedTraffic.firstOfEachPayload(traffic.messages())
            : traffic.messages()) {
      add(fields, one, traffic.ours() ? DataField.MESSAGE : DataField.PAYLOAD, one.payload());
    }
    for (HeardAdvertisement one :
        Stream.concat(traffic.sightings().stream(), traffic.beside().stream()).toList()) {
      one.extras().forEach(extra -> add(fields, one, DataField.of(extra), extra.content()));
    }
    return JudgedTraffic.group(traffic.sightings(), HeardAdvertisement::senderName)
        .entrySet()
        .stream()
        .filter(sent -> sent.getValue().get(0).sender() != null)
        .map(
            sent ->
                new Trail(
                    sent.getValue().stream()
                        .map(one -> new SentValue(one.source(), one.log(), one.payload()))
                        .toList(),
                    fields.getOrDefault(sent.getKey(), Map.of())))
        .toList();
  }

  private static void add(
      Map<String, Map<DataField, List<SentValue>>> fields,
      HeardAdvertisement one,
      DataField field,
      Bytes value) {
    fields
        .computeIfAbsent(one.senderName(), unused -> new LinkedHashMap<>())
        .computeIfAbsent(field, unused -> new ArrayList<>())
        .add(new SentValue(one.source(), one.log(), value));
  }
}
