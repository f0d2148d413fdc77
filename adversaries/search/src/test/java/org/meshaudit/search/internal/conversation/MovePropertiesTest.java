package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** Laws of all moves, with values that the search itself would never draw. */
class MovePropertiesTest {
  private static final SecurityProperty ANY = SecurityProperty.of("any", "-", "-", "-", "-");
  private static final MoveKind GREET =
      new MoveKind("greet FROM TO", "FROM greets TO", (referee, parties) -> {});
  private static final SecurityGame GUESSED =
      SecurityGame.guessed(ANY, Controls.QUERIES_LEFT).allowing(GREET);
  private static final SecurityGame AWAITED =
      SecurityGame.won(
              ANY, SecurityGame.Style.AWAITED, log -> Optional.empty(), Controls.QUERIES_LEFT)
          .allowing(GREET);
  private static final Conversation.Member MALLORY = Role.INSIDER.named("Mallory");
  private static final List<Conversation.Member> CAST =
      List.of(
          Role.HONEST.named("Alice"),
          Role.HONEST.named("Bob"),
          Role.ABSENT.named("Carol"),
          Role.LISTENER.named("Eve"),
          MALLORY);

  /** A file needs a challenge. */
  private static final Move OPENING = new OwnMove(GREET, List.of(ALICE, BOB));

  private static Conversation of(List<Move> moves) {
    boolean awaits =
        moves.stream().flatMap(move -> move.body().stream()).anyMatch(MovePropertiesTest::isAwait);
    return new Conversation(
        awaits ? AWAITED : GUESSED,
        new Conversation.Intervals(4, 2, 600),
        7,
        CAST,
        Stream.concat(Stream.of(OPENING), moves.stream()).toList());
  }

  private static boolean isAwait(Move move) {
    return move.line().equals("await");
  }

  @Provide
  Arbitrary<Move> plain() {
    return Combinators.combine(
            Arbitraries.shuffle(ALICE, BOB, CAROL),
            Arbitraries.of(Pick.class),
            Arbitraries.of(Edit.class),
            Arbitraries.of(Text.class),
            Arbitraries.integers().between(1, 40),
            Arbitraries.bytes().array(byte[].class).ofMaxSize(5))
        .as(MovePropertiesTest::oneOfEach)
        .flatMap(Arbitraries::of);
  }

  private static List<Move> oneOfEach(
      List<Party> all, Pick pick, Edit edit, Text text, int number, byte[] frame) {
    Party a = all.get(0);
    Party b = all.get(1);
    Optional<Side> side = Optional.of(new Side(b, text));
    Optional<Side> sized = Optional.of(new Side(all.get(2), text, number));
    List<Move> moves =
        new ArrayList<>(
            List.of(
                new Write(a, side, side, false),
                new Write(a, side, sized, true),
                new Write(a, Optional.empty(), sized, false),
                new Write(a, side, Optional.empty(), true),
                new Pass(Pass.Clock.WAIT, number),
                new Pass(Pass.Clock.JUMP, number),
                new Pass(Pass.Clock.AWAIT, 0),
                new Hand(a, b, pick, edit, number),
                new Pester(a, b, pick, edit),
                new Inject(a, Bytes.of(frame)),
                new Carry(a, b),
                new Carry(a, b, Optional.of(edit), edit == Edit.INTACT ? 1 : number),
                new Carry(a, b, Optional.empty(), number),
                new Pose(MALLORY.party(), a, b, number),
                new Forward(MALLORY.party(), a, edit, number),
                new OwnMove(GREET, List.of(a, b))));
    for (Act.Verb verb : Act.Verb.values()) {
      moves.add(new Act(verb, all.subList(0, 2 + number % 2)));
    }
    return moves;
  }

  @Provide
  Arbitrary<List<Move>> histories() {
    Arbitrary<Move> plain = plain().filter(move -> !isAwait(move));
    Arbitrary<Move> repeat =
        Combinators.combine(
                Arbitraries.integers().between(1, 5), plain.list().ofMinSize(1).ofMaxSize(3))
            .as(Repeat::new);
    return Arbitraries.oneOf(plain, repeat).list().ofMinSize(1).ofMaxSize(8);
  }

  private static Conversation reread(Conversation conversation) {
    return ConversationFile.read(
        "f", ConversationFile.write(conversation), List.of(conversation.game()));
  }

  @Property(seed = "1", tries = 1000)
  void everyMovePrintsAndParsesBack(@ForAll("plain") Move move) {
    Conversation conversation = of(List.of(move));

    assertThat(reread(conversation)).isEqualTo(conversation);

    // A new kind of move fails here until it is generated above.
    Statistics.collect(move.line().replaceFirst(" .*", ""));
    Statistics.coverage(
        seen -> Syntax.of(GUESSED).forEach(kind -> seen.check(kind.word()).count(n -> n > 0)));
  }

  @Property(seed = "1", tries = 200)
  void soDoesAnyHistoryOfMovesAndRepeats(@ForAll("histories") List<Move> moves) {
    assertThat(reread(of(moves))).isEqualTo(of(moves));
  }

  /** The failure here is that some move is played at least so often. */
  @Property(seed = "1", tries = 200)
  void shrinkingKeepsTheFailureAndNothingElse(
      @ForAll("histories") List<Move> moves, @ForAll @IntRange(max = 1000) int choice) {
    Conversation whole = of(moves);
    List<Move> played = played(whole);
    String word = word(played.get(choice % played.size()));
    long least = 1 + choice % count(whole, word);
    Predicate<Conversation> fails = each -> count(each, word) >= least;

    Conversation small = Shrinking.shrink(whole, fails);

    assertThat(count(small, word)).isGreaterThanOrEqualTo(least);
    assertThat(small.size()).isLessThanOrEqualTo(whole.size());
    // A file needs one challenge.
    assertThat(
            small.moves().stream()
                .flatMap(move -> move.body().stream())
                .filter(move -> !word(move).equals(word)))
        .hasSizeLessThan(2)
        .allMatch(Move::isChallenge);
    assertThat(ConversationFile.isLegal(small) || !ConversationFile.isLegal(whole)).isTrue();
    assertThat(small.cast().stream().map(Conversation.Member::party))
        .containsAll(small.moves().stream().flatMap(move -> move.parties().stream()).toList());
  }

  private static String word(Move move) {
    return move.line().replaceFirst(" .*", "");
  }

  private static long count(Conversation conversation, String word) {
    return played(conversation).stream().filter(move -> word(move).equals(word)).count();
  }

  private static List<Move> played(Conversation conversation) {
    List<Move> played = new ArrayList<>();
    for (Move move : conversation.moves()) {
      for (int i = 0; i < (move instanceof Repeat ? move.number() : 1); i++) {
        played.addAll(move.body());
      }
    }
    return played;
  }
}
