package org.meshaudit.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookAlikesTest {
  @ParameterizedTest
  @CsvSource({
    "a lunate sigma, Medics, Medi\u03f2s",
    "a Greek nu for v, Drivers, Dri\u03bders",
    "an Armenian n after r, Corner, Cor\u0578er",
    "a Cherokee capital, Medics, \u13b7edics",
    "all in Lisu, MEDICS, \ua4df\ua4f0\ua4d3\ua4f2\ua4da\ua4e2",
    "all in small capitals, Medics, \u1d0d\u1d07\u1d05\u026a\u1d04\ua731",
    "all in Cyrillic, Coop, \u0421\u043e\u043e\u0440",
    "Latin in a Cyrillic name, \u0412\u0440\u0430\u0447\u0438, Bpa\u0447\u0438",
    "a stroke, Medics, Me\u0111ics",
    "a sign of mathematics, Legal, Lega\u2223",
    "cl for d, Medics, Meclics",
    "vv for w, Lawyers, Lavvyers",
    "a typographic hyphen, First-aid, First\u2010aid",
    "a rare accent, Medics, Medics\u1dc2",
    "a reserved blank, Medics, Med\u2065ics",
    "a later format character, Medics, Medics\u0890",
    "a blank in another script, \u533b\u751f, \u533b\u2065\u751f",
    "a blank note, Medics, Medics\ud834\udd59"
  })
  void aDisguiseIsSeenThrough(String disguise, String one, String other) {
    assertThat(LookAlikes.confusable(one, other)).as(disguise).isTrue();
    assertThat(LookAlikes.confusable(other, one)).as(disguise).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "Medics, Medic",
    "Team A, Team B",
    "Medics, \u041c\u0435\u0434\u0438\u043a\u0438",
    "Legal, \u05e2\u05d1\u05e8\u05d9\u05ea",
    "Team A, Team \u5317",
    "Team \u03a9, Team \u03a3",
    "Team A, Team \ud83d\udd34",
    "Cooks, K\u00f8kken",
    "\u533b\u751f, \u5f8b\u5e08"
  })
  void namesThatReadDifferentlyStayApart(String one, String other) {
    assertThat(LookAlikes.confusable(one, other)).isFalse();
    assertThat(LookAlikes.confusable(other, one)).isFalse();
  }
}
