package org.meshaudit.reports.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;

/**
 * What {@code replay} and {@code --resume} take from a {@code report.json}. It holds names, numbers
 * and conversations: no code that could be run or loaded.
 *
 * @param plugins the SHA-256 of each plugin
 * @param checkpoint present if the audit was stopped
 */
public record SavedAudit(
    String version,
    String target,
    Provenance.Source source,
    List<String> plugins,
    Options options,
    List<Result> results,
    Optional<Checkpoint> checkpoint) {
  public static final int MAX_CONVERSATION_MEBIBYTES = 1;

  private static final int MAX_MEBIBYTES = 16;
  private static final int MAX_NESTING = 32;

  /** A tree of empty objects takes a hundred times the memory of its text. */
  private static final int MAX_TOKENS = 500_000;

  /** What the report says of one check. */
  public record Result(String id, Verdict verdict, long trials, Advantage advantage) {
    /** Returns whether a replay came to the very same figures. */
    public boolean isRepeatedBy(CheckResult again) {
      return verdict == again.verdict()
          && trials == again.trials()
          && advantage.equals(again.advantage());
    }
  }

  /** Takes the file, or the folder that holds it. */
  public static SavedAudit read(Path path) {
    return read(path, "replay", SavedAudit::of);
  }

  public static SavedAudit toResume(Path file) {
    return read(file, "resume", SavedAudit::of);
  }

  /** Gives the report of an audit to a reader, and names the file and the purpose in any error. */
  static <T> T read(Path path, String purpose, Function<JsonField, T> reader) {
    Path file = Files.isDirectory(path) ? path.resolve(ReportFolder.JSON) : path;
    String text = TextFile.read(file, MAX_MEBIBYTES);
    try {
      JsonField root = new JsonField("", parse(text));
      requireAudit(root);
      return reader.apply(root);
    } catch (BadInputException e) {
      throw new BadInputException("Cannot " + purpose + " " + file + ": " + e.getMessage(), e);
    }
  }

  static boolean isResumable(Path file) {
    try {
      return Files.isRegularFile(file) && read(file).checkpoint().isPresent();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Finds a check by its id in any letter case. */
  public Result result(String id) {
    return results.stream()
        .filter(each -> each.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The report has no check '"
                        + id
                        + "'."
                        + Suggestions.didYouMean(id, results.stream().map(Result::id).toList())));
  }

  private static JsonNode parse(String text) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxTokenCount(MAX_TOKENS)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    try {
      return new ObjectMapper(factory)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          "it is not the JSON of a report"
              + (at == null ? "" : " at line " + at.getLineNr())
              + ". "
              + Plain.line(
                  Plain.cut(
                      e.getOriginalMessage()
                          .replaceFirst("(?s): .*| \\(start marker.*|, from `.*`", ""),
                      200))
              + ".",
          e);
    }
  }

  private static void requireAudit(JsonField root) {
    long schema = root.get("schema").whole();
    if (schema != JsonReport.SCHEMA) {
      throw new BadInputException(
          "it has schema "
              + schema
              + ", and this version of meshaudit reads "
              + JsonReport.SCHEMA
              + ".");
    }
    String command = root.get("command").text();
    if (!command.equalsIgnoreCase("audit")) {
      throw new BadInputException(
          "it is a report of '" + Plain.line(command) + "', not of an audit.");
    }
  }

  private static SavedAudit of(JsonField root) {
    JsonField identity = root.get("identity");
    return new SavedAudit(
        root.get("tool").get("version").text(),
        root.get("target").text(),
        identity.get("source").oneOf(Provenance.Source.values()),
        identity.get("plugins").items().stream().map(each -> each.get("sha256").text()).toList(),
        options(root),
        root.get("checks").items().stream().map(SavedAudit::result).toList(),
        root.optional("checkpoint").map(unused -> new Checkpoint(root)));
  }

  /** The selection and fail-fast are not read, since a replay plays one check to its end. */
  private static Options options(JsonField root) {
    JsonField more = root.get("options");
    Options options =
        Options.of(root.get("profile").oneOf(Profile.values()), root.get("seed").whole())
            .withEpsilon(root.get("epsilon").number())
            .withAlpha(root.get("alpha").number())
            .withEpsilons(more.get("epsilons").numbers());
    // Reports of the first release have neither of these.
    JsonField effort = more.get("searchEffort");
    options = effort.isAbsent() ? options : options.withSearchEffort(effort.number());
    JsonField conversations = more.get("conversations");
    if (!conversations.isAbsent()) {
      options =
          options.withConversations(
              conversations.items().stream()
                  .map(
                      each ->
                          new Options.SavedConversation(
                              each.get("file").text(),
                              each.get("text").text(MAX_CONVERSATION_MEBIBYTES << 20)))
                  .toList());
    }
    JsonField maxTrials = more.get("maxTrials");
    return maxTrials.isAbsent() ? options : options.withMaxTrials(maxTrials.whole());
  }

  private static Result result(JsonField check) {
    return new Result(
        check.get("id").text(),
        check.get("verdict").oneOf(Verdict.values()),
        check.get("trials").whole(),
        advantage(check));
  }

  static Advantage advantage(JsonField holder) {
    JsonField advantage = holder.get("advantage");
    return new Advantage(
        advantage.get("estimate").number(),
        advantage.get("lower").number(),
        advantage.get("upper").number());
  }
}
