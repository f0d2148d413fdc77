package org.meshaudit.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.BuiltInGames;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.ExperimentProvider;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Reproduction;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.run.Wreck;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.rules.Drawer;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.draw.DeliveryDraft;
import org.meshaudit.search.internal.draw.Depth;
import org.meshaudit.search.internal.draw.ForgeryDraft;
import org.meshaudit.search.internal.draw.GuessingDraft;

/**
 * Adds the {@code search/} checks, and a {@code conversation/} check for each file that is given.
 */
public final class SearchChecks implements ExperimentProvider {
  /**
   * A built-in target also gets the white-box checks and coupled runs. Any other gets more search.
   */
  private static final int BLACK_BOX_EFFORT = 4;

  /** One sample in this many is small, and is played often enough to compare distributions. */
  private static final int REPEATED_EVERY = 16;

  /** The turns and frames that a file's conversation is played for, about. */
  private static final long FILE_WORK = 2_000;

  /** The conversations of a game that draws its own. */
  private static final int OWN_CONVERSATIONS = 16;

  private interface Drafter {
    Conversation draw(Depth depth, Coins coins, OpenTarget target);
  }

  @Override
  public List<Experiment> experiments(AuditRequest request) {
    Target target = request.target();
    int effort = target instanceof WhiteBox ? 1 : BLACK_BOX_EFFORT;
    Drawn drawn = new Drawn(request.options().seed(), new CrowdLimit(request.options().seed()));
    List<Experiment> experiments =
        new ArrayList<>(
            List.of(
                drawn.secret(Property.CONTENT, "two texts", effort),
                drawn.secret(Property.LENGTH, "texts of two lengths", 1),
                drawn.secret(Property.RECEIVER, "two receivers", effort),
                drawn.secret(Property.ACTIVITY, "a message or none", effort),
                drawn.won(
                    Property.AUTHENTICITY,
                    48 * effort,
                    "Eve changes, mixes and redirects frames, after histories, floods and jumps.",
                    ForgeryDraft.THEMES,
                    (depth, coins, on) ->
                        ForgeryDraft.draw(Property.AUTHENTICITY, depth, coins, on)),
                drawn.won(
                    Property.REPLAY,
                    48 * effort,
                    "Eve gives Bob old messages again, after histories, floods and jumps.",
                    ForgeryDraft.THEMES,
                    (depth, coins, on) -> ForgeryDraft.draw(Property.REPLAY, depth, coins, on)),
                drawn.won(
                    Property.DELIVERY,
                    48 * effort,
                    "Honest devices exchange long histories, bursts and repeated texts among many friends, and every message is owed.",
                    DeliveryDraft.THEMES,
                    DeliveryDraft::amongHonest),
                drawn.won(
                    Property.CENSORSHIP,
                    effort == 1 ? Depth.samplesFor(DeliveryDraft.THEMES) : 176,
                    "Alice has a good path to Bob, while Eve sends damaged, early, reordered and forged frames at a phone's rate.",
                    DeliveryDraft.THEMES,
                    DeliveryDraft::underAttack),
                TagSweeps.of(target)));
    List<SecurityGame> games = request.catalogue().games();
    games.forEach(
        game ->
            game.drawer()
                .ifPresent(drawer -> experiments.add(drawn.own(game, drawer, effort, target))));
    request
        .options()
        .conversations()
        .forEach(saved -> experiments.add(ofFile(saved, games, target)));
    return experiments;
  }

  @Override
  public Optional<String> reproduce(Wreck wreck, Reproduction reproduction) {
    return new CrashHunt(wreck, reproduction).find().map(ConversationFile::write);
  }

  /** Makes the checks whose conversations are drawn. */
  private record Drawn(long seed, CrowdLimit crowd) {
    Experiment secret(Property secret, String choice, int effort) {
      LongFunction<Depth> depths = depths(secret, GuessingDraft.themes(secret));
      Predicate<Long> repeated =
          sample -> sample % REPEATED_EVERY == 3 && !depths.apply(sample).isDeep();
      return new Search(
          check(
              "search/" + secret,
              "Generated conversations, whose challenges are "
                  + choice
                  + ", are played in both worlds and compared by shape. A difference is shrunk, and scored on fresh trials.",
              secret,
              56 * effort),
          BuiltInGames.of(secret),
          context ->
              GuessingDraft.draw(
                  secret,
                  repeated.test(context.index()) ? Depth.shallow(1) : depths.apply(context.index()),
                  false,
                  context.coins().fork(Purpose.SCENE),
                  context.opened()),
          repeated,
          SearchChecks::extent,
          Optional.of(crowd));
    }

    Experiment won(
        Property property, int conversations, String description, int themes, Drafter drawer) {
      LongFunction<Depth> depths = depths(property, themes);
      return new Search(
          check(
              "search/" + property,
              "Generated conversations: " + description,
              property,
              conversations),
          BuiltInGames.of(property),
          context ->
              drawer.draw(
                  depths.apply(context.index()),
                  context.coins().fork(Purpose.SCENE),
                  context.opened()),
          sample -> false,
          SearchChecks::extent,
          Optional.of(crowd));
    }

    Experiment own(SecurityGame game, Drawer drawer, int effort, Target target) {
      Check check =
          check(
              "search/" + game.property(),
              "Conversations that the game "
                  + game
                  + " draws are played, and what wins is shrunk and scored on fresh trials.",
              game.property(),
              OWN_CONVERSATIONS * effort);
      Function<TrialContext, Conversation> source =
          context ->
              ConversationFile.drawn(
                  game,
                  drawer.draw(context.coins().fork(Purpose.SCENE), Depth.sizeOf(context.index())));
      return OpenTarget.lists(target, game.needs())
          ? new Search(
              check,
              game,
              source,
              sample -> sample == 0,
              (result, opened) -> served(result, opened, game.needs(), longest(result)),
              Optional.of(crowd))
          : Experiment.skipped(List.of(check), Experiment.lacking(game.needs()));
    }

    private LongFunction<Depth> depths(Property property, int themes) {
      int first = Coins.of(seed).fork("first theme of " + property).nextInt(themes);
      return sample -> Depth.of(sample, themes, first);
    }
  }

  private static Experiment ofFile(
      Options.SavedConversation saved, List<SecurityGame> games, Target target) {
    Conversation conversation = ConversationFile.read(saved.file(), saved.text(), games);
    String name =
        saved
            .file()
            .replaceFirst(".*[/\\\\]", "")
            .replaceFirst("(?<=.)\\.[^.]*$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9.]+", "-");
    boolean guesses = conversation.isGuessed();
    int plays = (int) Math.max(2, Math.min(guesses ? 8 : 200, FILE_WORK / conversation.size()));
    Check check =
        new Check(
            "conversation/" + name,
            conversation.words(),
            conversation.property(),
            Measure.SEARCH,
            false,
            plays,
            true);
    return OpenTarget.lists(target, conversation.needs())
        ? new Search(
            check,
            conversation.game(),
            context -> conversation,
            sample -> sample == 0,
            (result, opened) ->
                served(
                    result, opened, conversation.needs(), "The attack in the file did not hold."),
            Optional.empty())
        : Experiment.skipped(List.of(check), Experiment.lacking(conversation.needs()));
  }

  /** A pass stands only if the requests that it rests on were seen to work. */
  private static CheckResult served(
      CheckResult result, OpenTarget opened, Set<String> needs, String nothingFound) {
    return result.verdict() != Verdict.PASS || opened.serves(needs)
        ? result.foundNothing(nothingFound)
        : result.with(Verdict.NOT_APPLICABLE, Sampler.UNSERVED);
  }

  private static String longest(CheckResult result) {
    return String.format(
        Locale.ROOT, "The longest conversation had %,d messages.", result.effort().deepest());
  }

  static Check check(String id, String description, SecurityProperty property, int conversations) {
    return new Check(id, description, property, Measure.SEARCH, false, conversations, false);
  }

  private static CheckResult extent(CheckResult result, OpenTarget opened) {
    return result.foundNothing(
        longest(result)
            + (opened.serves(Set.of(Operation.RESTART)) ? "" : " No restart was tested."));
  }
}
