package org.meshaudit.search.internal.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.QueryRule;
import org.meshaudit.games.rules.SecurityGame;

/** Finds the moves that a game would abort on, so that a file is refused at its line. */
final class ConversationRules {
  private final List<Query> queries = new ArrayList<>();

  /** Returns the rule that the next move breaks, if any. */
  Optional<String> broken(Move move, Cast cast) {
    SecurityGame game = cast.game();
    return Controls.unless(
            !game.isAmongHonest() || cast.isHonest(), game + " is played among honest parties")
        .or(() -> Optional.ofNullable(game.forbidden().get(move.line().replaceFirst(" .*", ""))))
        .or(() -> move.broken(cast))
        .or(() -> move.query().flatMap(query -> broken(query, game)));
  }

  /** Returns what a whole conversation lacks, without which it could test nothing. */
  Optional<String> lacking(Conversation conversation) {
    boolean hasChallenge = conversation.plainMoves().anyMatch(Move::isChallenge);
    return conversation.isGuessed()
        ? Controls.unless(hasChallenge, "no query has two sides, as in 'write Alice Bob or Carol'")
        : Controls.unless(hasChallenge || !queries.isEmpty(), "nobody writes");
  }

  private Optional<String> broken(Query query, SecurityGame game) {
    Optional<String> rule =
        Stream.concat(game.secret().stream(), game.queryRules().stream())
            .filter(each -> !each.allows().test(queries, query))
            .map(QueryRule::words)
            .findFirst();
    queries.add(query);
    return rule;
  }
}
