package org.meshaudit.hybrids.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Target;

class ProofChecksTest {
  private static List<Experiment> experiments(Target target, Profile profile) {
    return new ProofChecks()
        .experiments(new AuditRequest(target, ProofAudits.ALL, Options.of(profile, 1)));
  }

  private static List<String> ids(List<Experiment> experiments) {
    return experiments.stream()
        .flatMap(each -> each.checks().stream())
        .map(Check::id)
        .sorted()
        .toList();
  }

  @Test
  void everyTargetHasTheSameChecks() {
    List<String> expected = ids(experiments(ProofAudits.blackBox("hardened"), Profile.QUICK));
    assertThat(ProofAudits.ALL.targets())
        .allSatisfy(
            target -> assertThat(ids(experiments(target, Profile.QUICK))).isEqualTo(expected));
  }

  @Test
  void innerHybridsAreInTheReleaseProfileAlone() {
    List<String> added =
        new ArrayList<>(ids(experiments(ProofAudits.target("hardened"), Profile.RELEASE)));
    added.removeAll(ids(experiments(ProofAudits.target("hardened"), Profile.QUICK)));
    assertThat(added)
        .containsExactly("hybrid/hyb0.0-hyb0.1", "hybrid/hyb0.1-hyb0.2", "hybrid/hyb0.2-hyb0.3");
  }

  @Test
  void onlyHybridsApplyToABlackBox() {
    Options options =
        ProofAudits.QUICK
            .withOnly(List.of("hybrid/*", "primitive/*", "coupled/*"))
            .withMaxTrials(2);
    assertThat(
            ProofAudits.run(ProofAudits.ALL, ProofAudits.blackBox("hardened"), options, 1).checks())
        .filteredOn(each -> each.verdict() != Verdict.NOT_APPLICABLE)
        .extracting(CheckResult::id)
        .containsExactly("hybrid/hyb0-hyb1", "hybrid/hyb1-hyb2", "hybrid/hyb2-hyb3");
  }

  @ParameterizedTest
  @CsvSource({
    "ecb, hybrid/hyb0-hyb1",
    "receiver-hash, hybrid/hyb1-hyb2",
    "stripped-padding, hybrid/hyb2-hyb3",
    "stripped-padding, primitive/cpa-length",
    "ecb, primitive/cpa-patterns",
    "repeated-nonce, primitive/cpa-repeats",
    "receiver-id, primitive/anonymity-key-search",
    "pair-tag, primitive/anonymity-linking",
    "counter-mode, primitive/integrity-damage",
    "unbound-signature, primitive/integrity-forwarding",
    "carried-key, primitive/integrity-impersonation",
    "pair-key, primitive/integrity-reflection",
    "complaint, coupled/decryption"
  })
  void eachCheckCatchesAFlaw(String flaw, String id) {
    assertThat(
            ProofAudits.check(
                    ProofAudits.ALL,
                    ProofAudits.target(flaw),
                    ProofAudits.QUICK.withEpsilon(0.25).withMaxTrials(96),
                    id)
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aSoundTargetPassesThemAll() {
    Map<String, Double> loose =
        ids(experiments(ProofAudits.target("jittery"), Profile.QUICK)).stream()
            .collect(
                Collectors.toMap(
                    id -> id, id -> id.matches("coupled/(content|mconf|cover)") ? 0.03 : 0.6));
    Options options = ProofAudits.QUICK.withEpsilons(loose).withOnly(List.copyOf(loose.keySet()));
    assertThat(ProofAudits.run(ProofAudits.ALL, ProofAudits.target("jittery"), options, 2).checks())
        .extracting(CheckResult::verdict)
        .containsOnly(Verdict.PASS);
  }

  @Test
  void aHopGivesOneResultInABlackBoxOnOtherThreadsAndBesideOtherChecks() {
    String id = "hybrid/hyb1-hyb2";
    Options options = ProofAudits.QUICK.withEpsilon(0.5).withMaxTrials(48);
    CheckResult alone =
        ProofAudits.check(ProofAudits.ALL, ProofAudits.target("acknowledgement"), options, id);
    CheckResult other =
        ProofAudits.run(
                ProofAudits.ALL,
                ProofAudits.blackBox("acknowledgement"),
                options.withOnly(List.of(id, "hybrid/hyb0-hyb1")),
                3)
            .check(id);
    assertThat(alone.advantage().estimate()).isGreaterThan(0.5);
    assertThat(other.looks()).isEqualTo(alone.looks());
    assertThat(other.finding()).isEqualTo(alone.finding());
  }
}
