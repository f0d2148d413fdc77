package org.meshaudit.games.rules;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.strategy.Features;

/**
 * A security game, as a value. Each setter returns a new one. A trial of it goes like this:
 *
 * <ol>
 *   <li>The adversary moves. A query that breaks a {@link QueryRule} aborts the trial.
 *   <li>So does a log that breaks a rule of validity.
 *   <li>The challenger plays the closing.
 *   <li>The adversary has won, or guesses the hidden bit. A trial that it did not win counts only
 *       if every control holds.
 * </ol>
 */
public final class SecurityGame {
  /** How a trial is decided, and how messages travel in it. */
  public enum Style {
    /** The adversary guesses a hidden bit. */
    GUESSED,
    /**
     * She records each message as it leaves, and hands frames over no faster than they are read.
     */
    CARRIED,
    /**
     * Messages cross the mesh by themselves. Each waits for routes to settle, and is waited for.
     */
    AWAITED,
    /** Messages are left to themselves. Conversations cannot be played in such a game. */
    WATCHED
  }

  private final SecurityProperty property;
  private final Style style;
  private final Rule win;
  private String name;
  private Set<String> needs = Set.of();
  private List<MoveKind> moves = List.of();
  private Map<String, String> forbidden = Map.of();
  private boolean isAmongHonest;
  private List<QueryRule> queryRules = List.of();
  private Optional<QueryRule> secret = Optional.empty();
  private List<Rule> validity = List.of();
  private List<Rule> controls;
  private Consumer<Referee> closing = referee -> {};
  private ToIntFunction<EventLog> hostileFrames = log -> 0;
  private Optional<Drawer> drawer = Optional.empty();
  private List<Features> features = List.of();

  private SecurityGame(SecurityProperty property, Style style, Rule win, Rule control) {
    this.property = property;
    this.style = requireNonNull(style, "style");
    this.win = requireNonNull(win, "win");
    name = property.toString();
    controls = List.of(control);
  }

  private SecurityGame(SecurityGame other) {
    property = other.property;
    style = other.style;
    win = other.win;
    name = other.name;
    needs = other.needs;
    moves = other.moves;
    forbidden = other.forbidden;
    isAmongHonest = other.isAmongHonest;
    queryRules = other.queryRules;
    secret = other.secret;
    validity = other.validity;
    controls = other.controls;
    closing = other.closing;
    hostileFrames = other.hostileFrames;
    drawer = other.drawer;
    features = other.features;
  }

  /**
   * Starts a game that the adversary wins by guessing a hidden bit.
   *
   * @param control says why a trial could have shown nothing. No game is without one
   */
  public static SecurityGame guessed(SecurityProperty property, Rule control) {
    return new SecurityGame(property, Style.GUESSED, log -> Optional.empty(), control);
  }

  /**
   * Starts a game that is won or lost.
   *
   * @param win says in a sentence what went wrong, if the adversary has won
   */
  public static SecurityGame won(SecurityProperty property, Style style, Rule win, Rule control) {
    if (style == Style.GUESSED) {
      throw new IllegalArgumentException(
          "a game with a hidden bit starts with SecurityGame.guessed");
    }
    return new SecurityGame(property, style, win, control);
  }

  /** Sets what its strategies' ids start with: the property's id unless set. */
  public SecurityGame named(String other) {
    if (!other.matches("[a-z][a-z0-9-]{0,39}")) {
      throw new IllegalArgumentException(
          "a game's name is up to 40 lower-case letters, digits and hyphens");
    }
    return with(copy -> copy.name = other);
  }

  /** Names the optional requests without which it does not apply, such as {@code restart}. */
  public SecurityGame needing(String... requests) {
    return with(copy -> copy.needs = Set.copyOf(plus(needs, requests)));
  }

  /** Adds moves to those that every game has. */
  public SecurityGame allowing(MoveKind... more) {
    return with(copy -> copy.moves = plus(moves, more));
  }

  /** Refuses conversation files with these moves, and says why. */
  public SecurityGame forbidding(String why, String... words) {
    Map<String, String> all = new HashMap<>(forbidden);
    Stream.of(words).forEach(word -> all.put(word, why));
    return with(copy -> copy.forbidden = Map.copyOf(all));
  }

  /** Allows no malicious party. */
  public SecurityGame amongHonest() {
    return with(copy -> copy.isAmongHonest = true);
  }

  public SecurityGame asking(QueryRule... more) {
    return with(copy -> copy.queryRules = plus(queryRules, more));
  }

  /**
   * Says in what alone the two sides of a query may differ. A strategy or a file that varies
   * anything else is refused, since its win would be blamed on the wrong property.
   */
  public SecurityGame varying(QueryRule only) {
    return with(copy -> copy.secret = Optional.of(only));
  }

  /** Adds rules that the adversary must keep. Each says which was broken. */
  public SecurityGame validIf(Rule... more) {
    return with(copy -> copy.validity = plus(validity, more));
  }

  public SecurityGame controlledBy(Rule... more) {
    return with(copy -> copy.controls = plus(controls, more));
  }

  /** Sets what the challenger plays when the adversary has finished. */
  public SecurityGame closingWith(Consumer<Referee> last) {
    return with(copy -> copy.closing = requireNonNull(last));
  }

  /** Sets how reports count the hostile frames of a trial. */
  public SecurityGame counting(ToIntFunction<EventLog> frames) {
    return with(copy -> copy.hostileFrames = requireNonNull(frames));
  }

  /** Gives it a check of the search, {@code search/ID}. */
  public SecurityGame drawing(Drawer conversations) {
    if (style == Style.WATCHED) {
      throw new IllegalArgumentException(
          "conversations cannot be played in a game that is WATCHED");
    }
    return with(copy -> copy.drawer = Optional.of(conversations));
  }

  /** Adds features of the view for its learners and its search to try. */
  public SecurityGame measuring(Features... more) {
    return with(copy -> copy.features = plus(features, more));
  }

  public SecurityProperty property() {
    return property;
  }

  public Style style() {
    return style;
  }

  public Rule win() {
    return win;
  }

  public String name() {
    return name;
  }

  public Set<String> needs() {
    return needs;
  }

  public List<MoveKind> moves() {
    return moves;
  }

  public Map<String, String> forbidden() {
    return forbidden;
  }

  public boolean isAmongHonest() {
    return isAmongHonest;
  }

  public List<QueryRule> queryRules() {
    return queryRules;
  }

  public Optional<QueryRule> secret() {
    return secret;
  }

  public List<Rule> validity() {
    return validity;
  }

  public List<Rule> controls() {
    return controls;
  }

  public Consumer<Referee> closing() {
    return closing;
  }

  public ToIntFunction<EventLog> hostileFrames() {
    return hostileFrames;
  }

  public Optional<Drawer> drawer() {
    return drawer;
  }

  public List<Features> features() {
    return features;
  }

  @Override
  public String toString() {
    return name;
  }

  private static <T> List<T> plus(Collection<T> earlier, T[] more) {
    return Stream.concat(earlier.stream(), Stream.of(more).map(Objects::requireNonNull)).toList();
  }

  private SecurityGame with(Consumer<SecurityGame> change) {
    SecurityGame copy = new SecurityGame(this);
    change.accept(copy);
    return copy;
  }
}
