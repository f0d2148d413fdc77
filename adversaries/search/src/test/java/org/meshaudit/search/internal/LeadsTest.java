package org.meshaudit.search.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.search.internal.Fixtures.conversation;
import static org.meshaudit.search.internal.Fixtures.hardened;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Move;

class LeadsTest {
  private static final double ALPHA = 1e-6;
  private static final String HEAD = "property activity;honest Alice Bob Carol;listener Eve;";
  private static final Conversation CHALLENGE = conversation(HEAD + "write Alice Bob or nothing");

  /** The protocol, but a device may beep when it is given a text, or when it joins. */
  private static final class Beeping implements Session {
    private final Session real = hardened().opened().session();
    private final Set<Integer> due = new HashSet<>();
    private final BooleanSupplier onSend;
    private final BooleanSupplier onJoin;

    Beeping(BooleanSupplier onSend, BooleanSupplier onJoin) {
      this.onSend = onSend;
      this.onJoin = onJoin;
    }

    TrialContext context() {
      return hardened().on(hardened().opened().with(this));
    }

    @Override
    public Traits hello() {
      return real.hello();
    }

    @Override
    public void reset() {
      due.clear();
      real.reset();
    }

    @Override
    public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
      if (onJoin.getAsBoolean()) {
        due.add(device);
      }
      return real.join(device, seed, nowMs, timing);
    }

    @Override
    public boolean befriend(int device, PublicKey friend) {
      return real.befriend(device, friend);
    }

    @Override
    public boolean send(int device, PublicKey to, Bytes text) {
      if (onSend.getAsBoolean()) {
        due.add(device);
      }
      return real.send(device, to, text);
    }

    @Override
    public Step step(int device, long nowMs, List<Bytes> heard) {
      Step step = real.step(device, nowMs, heard);
      List<Bytes> frames = new ArrayList<>(step.broadcast());
      if (due.remove(device)) {
        frames.add(Bytes.repeat(7, 3));
      }
      return new Step(frames, step.sent(), step.delivered());
    }
  }

  private static Optional<Find> follow(Conversation conversation, TrialContext context) {
    return new Leads(ALPHA, false)
        .follow(conversation, conversation.worlds().twins(context), false, context);
  }

  @Test
  void theTwinsOfASoundTargetGiveNoLeadThoughTheirBytesDiffer() {
    TwoWorlds.Twins twins = CHALLENGE.worlds().twins(hardened());

    assertThat(twins.differ()).isTrue();
    assertThat(Leads.differences(CHALLENGE, twins)).isEmpty();
    assertThat(new Leads(ALPHA, false).follow(CHALLENGE, twins, true, hardened())).isEmpty();
  }

  @Test
  void aDifferenceHasTheSignOfTheChangeFromWorldZeroToWorldOne() {
    TrialContext leaky = new Beeping(() -> true, () -> false).context();
    Conversation mirrored = conversation(HEAD + "write Alice nothing or Bob");

    assertThat(beeps(CHALLENGE, leaky)).containsExactly(-1);
    assertThat(beeps(mirrored, leaky)).containsExactly(1);
    assertThat(Leads.differsByChance(CHALLENGE, leaky)).isFalse();
  }

  private static List<Integer> beeps(Conversation conversation, TrialContext context) {
    return Leads.differences(conversation, conversation.worlds().twins(context)).entrySet().stream()
        .filter(each -> each.getKey().row().equals("the number of Alice's 3-byte frames"))
        .map(each -> each.getValue())
        .toList();
  }

  @Test
  void aLeadIsShrunkAndItsGuessWinsOnTrialsThatItNeverSaw() {
    TrialContext leaky = new Beeping(() -> true, () -> false).context();
    Conversation padded =
        conversation(HEAD + "write Carol Bob;wait 3;write Alice Bob or nothing;jump 50");

    Find find = follow(padded, leaky).orElseThrow();

    assertThat(find.conversation().moves())
        .extracting(Move::line)
        .containsExactly("write Alice Bob:random or nothing");
    assertThat(find.proof().showsAdvantage(ALPHA)).isTrue();
    TrialContext fresh = new TrialContext(leaky.opened(), Coins.of(2));
    assertThat(
            find.conversation()
                .worlds()
                .score(find.guess().orElseThrow(), fresh, 20, sofar -> false)
                .up())
        .isEqualTo(20);
  }

  @Test
  void aLeakThatShowsInHalfOfTheTrialsIsFound() {
    Coins coins = Coins.of(1);
    TrialContext leaky = new Beeping(coins::nextBoolean, () -> false).context();

    assertThat(withLeads(leaky).stream().flatMap(each -> each.stream())).isNotEmpty();
  }

  @Test
  void noiseGivesLeadsAndNoFind() {
    Coins coins = Coins.of(1);
    TrialContext noisy = new Beeping(() -> false, coins::nextBoolean).context();

    assertThat(withLeads(noisy)).isNotEmpty().allMatch(Optional::isEmpty);
  }

  /** Follows up those of a few twins that differ in shape. */
  private static List<Optional<Find>> withLeads(TrialContext context) {
    List<Optional<Find>> outcomes = new ArrayList<>();
    for (int i = 0; i < 32 && outcomes.size() < 3; i++) {
      TwoWorlds.Twins twins = CHALLENGE.worlds().twins(context.sample(i));
      if (!Leads.differences(CHALLENGE, twins).isEmpty()) {
        outcomes.add(new Leads(ALPHA, false).follow(CHALLENGE, twins, false, context.sample(i)));
      }
    }
    return outcomes;
  }
}
