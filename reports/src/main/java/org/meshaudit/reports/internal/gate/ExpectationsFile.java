package org.meshaudit.reports.internal.gate;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.TextFile;
import org.meshaudit.reports.internal.gate.Expectations.Line;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads {@link Expectations} from TOML. Keys and check ids may be in any letter case. */
record ExpectationsFile(Path file) {
  private static final long SCHEMA = 1;
  private static final int MAX_MEBIBYTES = 1;
  private static final int MAX_NESTING = 16;
  private static final int MAX_CHECKS = 1_000;
  private static final int MAX_KEY_LENGTH = 200;
  private static final int MAX_LINES = 10_000;
  private static final int MAX_GAP = 500;
  private static final int MAX_TOKENS = 100_000;
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+|[^ \\t]");
  private static final List<String> KEYS = List.of("schema", "accepted", "epsilon");

  Expectations read() {
    List<Line<Object>> top = entries(parse());
    // The version comes first: a later one may have keys that this one would call misspelt.
    for (Line<Object> entry : top) {
      if (entry.check().equals("schema") && !entry.value().equals(SCHEMA)) {
        throw at(
            entry.number(),
            "this version of meshaudit reads only 'schema = " + SCHEMA + "', without quotes.");
      }
    }
    for (Line<Object> entry : top) {
      if (!KEYS.contains(entry.check())) {
        throw at(
            entry.number(),
            "unknown key '"
                + entry.check()
                + "'."
                + (entry.check().contains("/")
                    ? " Put checks under [accepted] or [epsilon]."
                    : Suggestions.didYouMean(entry.check(), KEYS)));
      }
    }
    return new Expectations(
        String.valueOf(file.getFileName()),
        section(top, "accepted", this::reason),
        section(top, "epsilon", this::epsilon));
  }

  private TomlTable parse() {
    String text = TextFile.read(file, MAX_MEBIBYTES);
    checkWidth(text);
    TomlParseResult toml =
        Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int line = error.position().line();
      throw at(line, advice(text.lines().skip(line - 1L).findFirst().orElse(""), error));
    }
    return toml;
  }

  /** The parser needs half a kilobyte for each token, and quadratic time for a gap between keys. */
  private void checkWidth(String text) {
    int number = 0;
    int gap = 0;
    long tokens = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      gap = line.isEmpty() || line.startsWith("#") ? gap + 1 : 0;
      tokens += 1 + TOKEN.matcher(line).results().count();
      if (gap > MAX_GAP) {
        throw at(number, "at most " + MAX_GAP + " lines in a row may be empty or comments.");
      }
      if (tokens > MAX_TOKENS || number > MAX_LINES) {
        throw at(
            number,
            "a file has at most " + MAX_LINES + " lines, and " + MAX_TOKENS + " words and signs.");
      }
    }
  }

  private static String advice(String line, TomlParseError error) {
    String message = Plain.cut(String.valueOf(error.getMessage()), 300) + ".";
    if (line.matches("\\s*[\\w-]+/.*")) {
      return "a check id needs quotes, as in \"mint/forwarding\".";
    }
    return line.matches(".*[\\xa0“”‘’].*")
        ? message + " Retype the line: it has a no-break space or curly quotes."
        : message;
  }

  private <T> List<Line<T>> section(
      List<Line<Object>> top, String name, Function<Line<Object>, T> value) {
    for (Line<Object> entry : top) {
      if (entry.check().equals(name)) {
        if (!(entry.value() instanceof TomlTable table)) {
          throw at(
              entry.number(),
              "write ["
                  + name
                  + "] on a line of its own, and one \"game/strategy\" = value on each line below.");
        }
        return entries(table).stream()
            .map(
                each ->
                    new Line<>(
                        each.number(),
                        name.equals("accepted") && Expectations.namesProperty(each.check())
                            ? each.check()
                            : checkId(each),
                        value.apply(each)))
            .toList();
      }
    }
    return List.of();
  }

  private List<Line<Object>> entries(TomlTable table) {
    Map<String, Line<Object>> entries = new LinkedHashMap<>();
    for (String key : table.keySet()) {
      int number = requireNonNull(table.inputPositionOf(List.of(key))).line();
      if (key.length() > MAX_KEY_LENGTH || entries.size() == MAX_CHECKS) {
        throw at(
            number,
            "a table has at most " + MAX_CHECKS + " keys of " + MAX_KEY_LENGTH + " characters.");
      }
      String name = key.strip().toLowerCase(Locale.ROOT);
      Line<Object> earlier =
          entries.put(name, new Line<>(number, name, requireNonNull(table.get(List.of(key)))));
      if (earlier != null) {
        throw at(number, "'" + name + "' is already on line " + earlier.number() + ".");
      }
    }
    return List.copyOf(entries.values());
  }

  private String checkId(Line<Object> entry) {
    if (!entry.check().matches("[^/*?]+/[^*?]+")) {
      throw at(
          entry.number(),
          "'" + entry.check() + "' is not the id of one check, such as \"mint/forwarding\".");
    }
    return entry.check();
  }

  private String reason(Line<Object> entry) {
    if (entry.value() instanceof String reason && !reason.isBlank()) {
      return reason.strip().replaceAll("\\s+", " ");
    }
    throw at(
        entry.number(),
        "give a reason in quotes: \"" + entry.check() + "\" = \"why this is accepted\".");
  }

  private double epsilon(Line<Object> entry) {
    if (!(entry.value() instanceof Number number)) {
      throw at(
          entry.number(),
          "the epsilon of " + entry.check() + " must be a number without quotes, such as 0.05.");
    }
    try {
      // Options knows the range.
      return Options.of(Profile.QUICK, 0).withEpsilon(number.doubleValue()).epsilon();
    } catch (BadInputException e) {
      throw at(entry.number(), e.getMessage() + ".");
    }
  }

  private BadInputException at(int line, String problem) {
    return new BadInputException(file + ", line " + line + ": " + Plain.line(problem));
  }
}
