package org.meshaudit.search.internal.conversation;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.play.BuiltInGames;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** A conversation as lines of text. Words and names may be in any letter case. */
public final class ConversationFile {
  private static final String HEADING = "meshaudit-conversation";
  private static final int VERSION = 1;
  private static final int MAX_LINES = 10_000;
  private static final int MAX_PARTIES = 100;
  private static final int MAX_INTERVAL = 1_000_000;

  private final String file;
  private final Map<String, Member> cast = new LinkedHashMap<>();
  private final List<Move> moves = new ArrayList<>();

  private final ConversationRules rules = new ConversationRules();
  private final List<SecurityGame> games;
  private @Nullable SecurityGame game;
  private Conversation.Intervals intervals = new Conversation.Intervals(4, 2, 6000);
  private int textSeed;
  private @Nullable Repeat open;
  private FileLine line;
  private FileLine openLine;
  private long rounds;
  private long frames;

  private ConversationFile(String file, List<SecurityGame> games) {
    this.games = games;
    this.file = file;
    line = new FileLine(file, 1, "");
    openLine = line;
  }

  public static String write(Conversation conversation) {
    Conversation.Intervals intervals = conversation.intervals();
    List<String> lines =
        new ArrayList<>(
            List.of(
                HEADING + " " + VERSION,
                "property " + conversation.property(),
                "intervals "
                    + intervals.sendEvery()
                    + " "
                    + intervals.digestEvery()
                    + " "
                    + intervals.keepFor(),
                "text-seed " + conversation.textSeed()));
    Role last = null;
    for (Member member : conversation.cast()) {
      lines.add(
          (member.role() == last ? lines.remove(lines.size() - 1) : Move.name(member.role()))
              + " "
              + member.party());
      last = member.role();
    }
    conversation.moves().forEach(move -> lines.add(move.line()));
    return String.join("\n", lines) + "\n";
  }

  /** Returns whether its file would be read again. */
  public static boolean isLegal(Conversation conversation) {
    try {
      read("", write(conversation), List.of(conversation.game()));
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Throws {@link BadInputException}, which names the line, if the text is damaged or illegal. */
  public static Conversation read(String file, String text, List<SecurityGame> games) {
    return new ConversationFile(file, games).read(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  /** Reads a conversation of a built-in game. */
  public static Conversation read(String file, String text) {
    return read(file, text, new BuiltInGames().games());
  }

  /** Reads the lines that a game's drawer returned. */
  public static Conversation drawn(SecurityGame game, String lines) {
    String heading = HEADING + " " + VERSION + "\nproperty " + game.property() + "\n";
    return read(
        "What the game " + game + " drew, after two lines of heading",
        heading + lines,
        List.of(game));
  }

  private Conversation read(String text) {
    boolean headed = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      line = new FileLine(file, ++number, lines.next());
      require(number <= MAX_LINES, "a conversation has at most " + MAX_LINES + " lines");
      if (!line.isSpent()) {
        String first = line.word("a word");
        if (headed) {
          statement(first);
        } else {
          require(
              first.equals(HEADING),
              "a conversation starts with '" + HEADING + " " + VERSION + "'");
          require(
              line.word("the version").equals(Integer.toString(VERSION)),
              "this version of meshaudit reads only version " + VERSION);
          headed = true;
        }
        line.requireSpent();
      }
    }
    line = open == null ? line : openLine;
    require(open == null, "this 'repeat' has no 'end'");
    require(headed, "the file is empty");
    require(game != null && !moves.isEmpty(), "the conversation ends before its first move");
    Conversation conversation =
        new Conversation(
            requireNonNull(game),
            intervals,
            textSeed,
            List.copyOf(cast.values()),
            List.copyOf(moves));
    rules.lacking(conversation).ifPresent(problem -> require(false, problem));
    return conversation;
  }

  private void statement(String first) {
    Optional<Role> role = FileLine.find(Role.values(), first);
    if (role.isEmpty() && !List.of("property", "intervals", "text-seed").contains(first)) {
      require(game != null, "name the 'property' before the first move");
      step(first);
      return;
    }
    require(moves.isEmpty() && open == null, "'" + first + "' must come before the first move");
    if (role.isPresent()) {
      do {
        String name = line.typed("a name");
        require(
            name.matches("\\p{L}[\\p{L}\\p{N}_-]{0,39}"),
            "'" + FileLine.quote(name) + "' is not a name of up to 40 letters and digits");
        require(
            cast.put(name.toLowerCase(Locale.ROOT), role.get().named(name)) == null,
            name + " is named twice");
        require(
            cast.size() <= MAX_PARTIES, "a conversation has at most " + MAX_PARTIES + " parties");
      } while (!line.isSpent());
    } else if (first.equals("property")) {
      require(game == null, "the property is named twice");
      game = gameOf(line.word("a property"));
      List<String> words = words(game);
      for (MoveKind own : game.moves()) {
        require(
            Collections.frequency(words, own.word()) == 1,
            "the game " + game + " calls a move '" + own.word() + "', which is taken");
      }
    } else if (first.equals("intervals")) {
      intervals =
          new Conversation.Intervals(
              line.number(1, MAX_INTERVAL),
              line.number(1, MAX_INTERVAL),
              line.number(1, MAX_INTERVAL));
    } else {
      textSeed = line.number(0, Integer.MAX_VALUE);
    }
  }

  private void step(String first) {
    if (first.equals("repeat")) {
      require(open == null, "a 'repeat' cannot hold another");
      open = new Repeat(line.number(1, MoveReader.MAX_ROUNDS), new ArrayList<>());
      openLine = line;
    } else if (first.equals("end")) {
      require(
          open != null && !open.body().isEmpty(),
          "this 'end' follows no 'repeat' with moves in it");
      Repeat repeat = requireNonNull(open);
      if (repeat.number() > 1) {
        repeat.body().forEach(this::check);
      }
      moves.add(repeat);
      open = null;
    } else {
      Move move = syntaxOf(first).reader().apply(new MoveReader(line, cast));
      check(move);
      long times = open == null ? 1 : open.number();
      frames += times * move.frames();
      rounds += times * move.turns() * intervals.sendEvery();
      require(
          rounds <= MoveReader.MAX_ROUNDS,
          "by here the conversation takes more than " + MoveReader.MAX_ROUNDS + " rounds");
      require(
          frames <= MoveReader.MAX_FRAMES,
          "by here the conversation has more than " + MoveReader.MAX_FRAMES + " moves and frames");
      (open == null ? moves : open.body()).add(move);
    }
  }

  private SecurityGame gameOf(String property) {
    List<SecurityGame> playable =
        games.stream().filter(each -> each.style() != SecurityGame.Style.WATCHED).toList();
    return playable.stream()
        .filter(each -> each.property().toString().equals(property))
        .findFirst()
        .orElseThrow(
            () ->
                line.error(
                    "'"
                        + FileLine.quote(property)
                        + "' is none of "
                        + playable.stream()
                            .map(each -> each.property().toString())
                            .collect(Collectors.joining(", "))
                        + ". If a plugin defines it, give that with --plugin."));
  }

  private Syntax syntaxOf(String word) {
    List<Syntax> all = Syntax.of(requireNonNull(game));
    for (Syntax syntax : all) {
      if (syntax.word().equals(word)) {
        return syntax;
      }
    }
    List<String> known = words(game);
    throw line.error(
        "there is no move '"
            + FileLine.quote(word)
            + "'."
            + Suggestions.didYouMean(FileLine.quote(word), known));
  }

  /** Returns every word that may start a line. */
  private static List<String> words(SecurityGame game) {
    return Stream.of(
            Syntax.of(game).stream().map(Syntax::word),
            Stream.of(Role.values()).map(Move::name),
            Stream.of("repeat", "end", "property", "intervals", "text-seed"))
        .flatMap(each -> each)
        .toList();
  }

  private void check(Move move) {
    rules
        .broken(move, new Cast(requireNonNull(game), List.copyOf(cast.values())))
        .ifPresent(problem -> require(false, problem));
  }

  private void require(boolean holds, String problem) {
    line.require(holds, problem);
  }
}
