package org.meshaudit.search.internal.conversation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** A conversation as lines of text. Words and names may be in any letter case. */
public final class ConversationFile {
  private static final String HEADING = "meshaudit-conversation";
  private static final int VERSION = 1;
  private static final int MAX_LINES = 10_000;
  private static final int MAX_PARTIES = 100;
  private static final int MAX_INTERVAL = 1_000_000;
  private static final int MAX_JUMP = 1_000_000_000;

  /** Half of a trial's limit, which leaves room for a target's delays. */
  private static final int MAX_ROUNDS = 50_000;

  private static final int MAX_FRAMES = 1 << 20;

  private final String file;
  private final Map<String, Member> cast = new LinkedHashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final Deque<String> words = new ArrayDeque<>();
  private final ConversationRules rules = new ConversationRules();
  private @Nullable Property property;
  private Conversation.Intervals intervals = new Conversation.Intervals(4, 2, 6000);
  private int textSeed;
  private Move.@Nullable Repeat open;
  private int line;
  private int openLine;
  private long rounds;
  private long frames;

  private ConversationFile(String file) {
    this.file = file;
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

  /** Throws {@link BadInputException}, which names the line, if the text is damaged or illegal. */
  public static Conversation read(String file, String text) {
    return new ConversationFile(file).read(text);
  }

  private Conversation read(String text) {
    boolean headed = false;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      require(++line <= MAX_LINES, "a conversation has at most " + MAX_LINES + " lines");
      Stream.of(lines.next().replaceFirst("#.*", "").split("[\\s\\p{Z}]+", -1))
          .filter(word -> !word.isEmpty())
          .forEach(words::add);
      if (!words.isEmpty()) {
        String first = word("a word");
        if (headed) {
          statement(first);
        } else {
          require(
              first.equals(HEADING),
              "a conversation starts with '" + HEADING + " " + VERSION + "'");
          require(
              word("the version").equals(Integer.toString(VERSION)),
              "this version of meshaudit reads only version " + VERSION);
          headed = true;
        }
        require(
            words.isEmpty(), "'" + quote(String.valueOf(words.peek())) + "' is one word too many");
      }
    }
    line = open == null ? Math.max(1, line) : openLine;
    require(open == null, "this 'repeat' has no 'end'");
    require(headed, "the file is empty");
    require(property != null && !moves.isEmpty(), "the conversation ends before its first move");
    Conversation conversation =
        new Conversation(
            requireNonNull(property),
            intervals,
            textSeed,
            List.copyOf(cast.values()),
            List.copyOf(moves));
    rules.lacking(conversation).ifPresent(problem -> require(false, problem));
    return conversation;
  }

  private void statement(String first) {
    Optional<Role> role = find(Role.values(), first);
    if (role.isEmpty() && !List.of("property", "intervals", "text-seed").contains(first)) {
      require(property != null, "name the 'property' before the first move");
      step(first);
      return;
    }
    require(moves.isEmpty() && open == null, "'" + first + "' must come before the first move");
    if (role.isPresent()) {
      do {
        String name = words.isEmpty() ? word("a name") : words.remove();
        require(
            name.matches("\\p{L}[\\p{L}\\p{N}_-]{0,39}"),
            "'" + quote(name) + "' is not a name of up to 40 letters and digits");
        require(
            cast.put(name.toLowerCase(Locale.ROOT), role.get().named(name)) == null,
            name + " is named twice");
        require(
            cast.size() <= MAX_PARTIES, "a conversation has at most " + MAX_PARTIES + " parties");
      } while (!words.isEmpty());
    } else if (first.equals("property")) {
      require(property == null, "the property is named twice");
      property = choice(ConversationRules.PROPERTIES.toArray(Property[]::new), word("a property"));
    } else if (first.equals("intervals")) {
      intervals =
          new Conversation.Intervals(
              number(1, MAX_INTERVAL), number(1, MAX_INTERVAL), number(1, MAX_INTERVAL));
    } else {
      textSeed = number(0, Integer.MAX_VALUE);
    }
  }

  private void step(String first) {
    if (first.equals("repeat")) {
      require(open == null, "a 'repeat' cannot hold another");
      open = new Move.Repeat(number(1, MAX_ROUNDS), new ArrayList<>());
      openLine = line;
    } else if (first.equals("end")) {
      require(
          open != null && !open.body().isEmpty(),
          "this 'end' follows no 'repeat' with moves in it");
      Move.Repeat repeat = requireNonNull(open);
      if (repeat.number() > 1) {
        repeat.body().forEach(this::check);
      }
      moves.add(repeat);
      open = null;
    } else {
      Move move = move(first);
      check(move);
      long times = open == null ? 1 : open.number();
      frames +=
          times
              * (move instanceof Move.Hand hand
                  ? hand.copies()
                  : move instanceof Move.Forward ? move.number() : 1);
      rounds +=
          times
              * (move instanceof Move.Hand || move instanceof Move.Forward
                  ? 0
                  : Conversation.size(List.of(move)))
              * intervals.sendEvery();
      require(
          rounds <= MAX_ROUNDS,
          "by here the conversation takes more than " + MAX_ROUNDS + " rounds");
      require(
          frames <= MAX_FRAMES,
          "by here the conversation has more than " + MAX_FRAMES + " moves and frames");
      (open == null ? moves : open.body()).add(move);
    }
  }

  private void check(Move move) {
    rules
        .broken(move, requireNonNull(property), List.copyOf(cast.values()))
        .ifPresent(problem -> require(false, problem));
  }

  private Move move(String verb) {
    return switch (verb) {
      case "write", "queue" -> {
        Party sender = party(word("a sender"));
        Optional<Move.Side> zero = side();
        require(
            words.isEmpty() || word("'or'").equals("or"),
            "put 'or' between the two sides of a query");
        yield new Move.Write(sender, zero, words.isEmpty() ? zero : side(), verb.equals("queue"));
      }
      case "wait" -> new Move.Pass(Move.Clock.WAIT, number(1, MAX_ROUNDS));
      case "jump" -> new Move.Pass(Move.Clock.JUMP, number(1, MAX_JUMP));
      case "await" -> new Move.Pass(Move.Clock.AWAIT, 0);
      case "hand" ->
          new Move.Hand(
              party(word("a receiver")),
              party(word("a sender")),
              choice(Pick.values(), word("which messages")),
              edit(),
              copies());
      case "pester" ->
          new Move.Pester(
              party(word("a receiver")),
              party(word("a sender")),
              choice(Pick.values(), word("which messages")),
              edit());
      case "forward" ->
          new Move.Forward(party(word("an insider")), party(word("a receiver")), edit(), copies());
      default -> {
        List<String> others =
            List.of(
                "write",
                "queue",
                "wait",
                "jump",
                "await",
                "hand",
                "pester",
                "forward",
                "repeat",
                "end",
                "property",
                "intervals",
                "text-seed");
        List<String> known =
            Stream.concat(
                    others.stream(),
                    Stream.<Enum<?>>concat(Stream.of(Move.Verb.values()), Stream.of(Role.values()))
                        .map(Move::name))
                .toList();
        Move.Verb act =
            find(Move.Verb.values(), verb)
                .orElseThrow(
                    () ->
                        at(
                            "there is no move '"
                                + quote(verb)
                                + "'."
                                + Suggestions.didYouMean(quote(verb), known)));
        List<Party> parties = new ArrayList<>();
        do {
          parties.add(party(word("a party")));
        } while (!words.isEmpty());
        yield new Move.Act(act, parties);
      }
    };
  }

  private Optional<Move.Side> side() {
    String[] parts = word("a receiver, as in Bob:random, or 'nothing'").split(":", 2);
    return parts[0].equals("nothing") && parts.length == 1
        ? Optional.empty()
        : Optional.of(
            new Move.Side(
                party(parts[0]),
                parts.length == 1 ? Text.RANDOM : choice(Text.values(), parts[1])));
  }

  private Edit edit() {
    return words.isEmpty() ? Edit.INTACT : choice(Edit.values(), word("an edit"));
  }

  private int copies() {
    return words.isEmpty() ? 1 : number(1, MAX_FRAMES);
  }

  private Party party(String name) {
    require(
        cast.containsKey(name),
        "'" + quote(name) + "' is not a party. Name it first, as in 'honest Alice Bob'");
    return requireNonNull(cast.get(name)).party();
  }

  private int number(int least, int most) {
    String digits = word("a number");
    require(
        digits.matches("[0-9]{1,10}")
            && Long.parseLong(digits) >= least
            && Long.parseLong(digits) <= most,
        "'" + quote(digits) + "' is not a whole number from " + least + " to " + most);
    return Integer.parseInt(digits);
  }

  private <E extends Enum<E>> E choice(E[] values, String word) {
    return find(values, word)
        .orElseThrow(
            () ->
                at(
                    "'"
                        + quote(word)
                        + "' is none of "
                        + Stream.of(values).map(Move::name).collect(Collectors.joining(", "))
                        + "."));
  }

  private static <E extends Enum<E>> Optional<E> find(E[] values, String word) {
    return Stream.of(values).filter(each -> Move.name(each).equals(word)).findFirst();
  }

  private String word(String wanted) {
    require(!words.isEmpty(), "the line ends where " + wanted + " should be");
    return words.remove().toLowerCase(Locale.ROOT);
  }

  private static String quote(String word) {
    return word.length() > 40 ? word.substring(0, 40) + "..." : word;
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw at(problem + ".");
    }
  }

  private BadInputException at(String problem) {
    return new BadInputException(file + ", line " + line + ": " + problem);
  }
}
