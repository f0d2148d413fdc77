package org.meshaudit.games.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshaudit.games.strategy.Party;

/**
 * A move of one game. It is declared once, and a strategy, the search and a conversation file can
 * then all make it.
 *
 * <pre>{@code
 * new MoveKind("greet FROM TO", "FROM greets TO", (referee, parties) -> ...)
 * }</pre>
 *
 * @param usage its word, and a name in capitals for each party. The parties are different, and
 *     honest
 * @param meaning part of a sentence, in which those names stand for the parties
 * @param play makes the move, with the parties in that order
 */
public record MoveKind(String usage, String meaning, BiConsumer<Referee, List<Party>> play) {
  private static final Pattern NAME = Pattern.compile("[A-Z]{2,}");

  public MoveKind {
    if (!usage.matches("[a-z][a-z-]{0,39}( [A-Z]{2,40}){0,16}")) {
      throw new IllegalArgumentException(
          "a move's usage is a word and names in capitals, as in 'greet FROM TO'");
    }
    requireNonNull(meaning, "meaning");
    requireNonNull(play, "play");
  }

  public String word() {
    return usage.replaceFirst(" .*", "");
  }

  /** Returns the names that stand for its parties. */
  public List<String> roles() {
    return NAME.matcher(usage).results().map(MatchResult::group).toList();
  }

  /** Returns whether these can be its parties. */
  public boolean takes(List<Party> parties) {
    return parties.size() == roles().size()
        && parties.stream().filter(Party::isHonest).distinct().count() == parties.size();
  }

  /** Returns its meaning, with the parties in their places. */
  public String words(List<Party> parties) {
    List<String> roles = roles();
    return NAME.matcher(meaning)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    roles.contains(name.group())
                        ? parties.get(roles.indexOf(name.group())).name()
                        : name.group()));
  }
}
