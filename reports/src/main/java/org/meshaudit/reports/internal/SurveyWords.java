package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.strategy.Survey.ByteRole;

/** What the survey found, for people. */
record SurveyWords(SurveyFindings survey) {
  private static final int MOST_RUNS = 8;

  String sentences() {
    return Stream.of(
            Stream.of(measured()),
            survey.habits().undeclared().stream(),
            survey.habits().unsettled().stream())
        .flatMap(each -> each)
        .collect(Collectors.joining(" "));
  }

  private String measured() {
    if (survey.messages() == 0) {
      return "No message was seen on the air.";
    }
    String length =
        survey.shortest() == survey.longest() ? survey.shortest() + " bytes" : "varying length";
    String framing =
        survey.header() < 0 || survey.trailer() < 0
            ? ""
            : ", with "
                + survey.header()
                + " before the ciphertext and "
                + survey.trailer()
                + " after it";
    List<String> runs = runs();
    return "Messages travel in frames of "
        + length
        + framing
        + ". "
        + (runs.isEmpty()
            ? "All their bytes look random. "
            : "Bytes that are not random: "
                + String.join(", ", runs.subList(0, Math.min(MOST_RUNS, runs.size())))
                + (runs.size() > MOST_RUNS ? " and more. " : ". "))
        + (survey.isAccepted()
            ? "Acceptance takes up to " + Numbers.counted(survey.acceptRounds(), "round") + ". "
            : "None was accepted. ")
        + (survey.readsPerStep() < SurveyFindings.NONE.readsPerStep()
            ? "A device keeps up with "
                + Numbers.counted(survey.readsPerStep(), "frame")
                + " a round, so floods go no faster. "
            : "")
        + (survey.repeats()
            ? "The same seeds give the same run."
            : "The same seeds give another run.");
  }

  /** Returns the stretches of bytes that are not random, as in "0 fixed" or "4-7 counts". */
  List<String> runs() {
    List<ByteRole> roles = survey.roles();
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 1; from < roles.size(); to++) {
      if (to == roles.size() || roles.get(to) != roles.get(from)) {
        if (roles.get(from) != ByteRole.RANDOM) {
          runs.add(
              from
                  + (to - from == 1 ? "" : "-" + (to - 1))
                  + " "
                  + roles.get(from).name().toLowerCase(Locale.ROOT));
        }
        from = to;
      }
    }
    return runs;
  }
}
