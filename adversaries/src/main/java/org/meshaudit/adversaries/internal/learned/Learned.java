package org.meshaudit.adversaries.internal.learned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.meshaudit.adversaries.internal.cover.Silence;
import org.meshaudit.adversaries.internal.mconf.Probing;
import org.meshaudit.adversaries.internal.mconf.Receivers;
import org.meshaudit.adversaries.internal.mconf.Tampering;
import org.meshaudit.adversaries.internal.mconf.Texts;
import org.meshaudit.games.internal.run.Learner;
import org.meshaudit.games.strategy.Scene;

/**
 * Searches some hundred thousand features of the view for one that follows b, and guesses by it.
 * One feature is enough to win, and it is something that an auditor can look for in the code.
 */
public abstract class Learned implements Learner {
  /** Training stops early at these log odds. Being wrong costs power, and never a false alarm. */
  private static final double CONVINCED = 5;

  /**
   * Below these log odds the best feature is noise, and the best feature of volume is used instead.
   */
  private static final double PLAUSIBLE = 1;

  private static final int KEPT_FOR_FITTING = 512;

  private final String id;
  private final Scene scene;
  private final int effort;
  private final String whenZero;
  private final String whenOne;

  private Learned(String id, Scene scene, int effort, String whenZero, String whenOne) {
    this.id = id;
    this.scene = scene;
    this.effort = effort;
    this.whenZero = whenZero;
    this.whenOne = whenOne;
  }

  /** Receivers that differ or repeat. */
  public static final class OfReceivers extends Learned {
    public OfReceivers() {
      super(
          "mconf/learned-receivers",
          Receivers.SCENE,
          2,
          "Alice's three messages go to one receiver",
          "her second goes to another than the rest");
    }
  }

  /** Texts that differ in every bit, in one bit, and in how well they compress. */
  public static final class OfTexts extends Learned {
    public OfTexts() {
      super(
          "mconf/learned-texts", Texts.SCENE, 2, "Alice's texts are all zeros", "her texts differ");
    }
  }

  /** Neighbours that withhold and request, before and after expiry. */
  public static final class OfProbing extends Learned {
    public OfProbing() {
      super(
          "mconf/learned-probing",
          Probing.MCONF,
          1,
          "Bob is the receiver of a message that neighbours probe for",
          "Carol is the receiver");
    }
  }

  /** Neighbours that damage and replay. */
  public static final class OfTampering extends Learned {
    public OfTampering() {
      super(
          "mconf/learned-tampering",
          Tampering.SCENE,
          1,
          "Bob is the receiver of a message that Eve damages and replays",
          "Carol is the receiver");
    }
  }

  /** Real messages against nothing, before a passive neighbour. */
  public static final class OfSilence extends Learned {
    public OfSilence() {
      super(
          "cover/learned-silence",
          Silence.SCENE,
          3,
          "Alice sends only cover traffic",
          "she sends real messages");
    }
  }

  /** A real message against nothing, before neighbours that withhold and request. */
  public static final class OfProbedSilence extends Learned {
    public OfProbedSilence() {
      super(
          "cover/learned-probing",
          Probing.COVER,
          1,
          "the message that neighbours probe for is a dummy",
          "it is a real one to Bob");
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return "Eve learns from labelled trials to tell whether "
        + whenZero
        + ", or "
        + whenOne
        + ". She is then scored on fresh trials.";
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public int effort() {
    return effort;
  }

  @Override
  public Frozen train(Iterator<Twins> examples) {
    List<SignTest> tests = Lens.ALL.stream().map(SignTest::new).toList();
    List<Twins> kept = new ArrayList<>();
    int nextLook = 12;
    for (int seen = 1; examples.hasNext(); seen++) {
      Twins twins = examples.next();
      tests.forEach(test -> test.add(twins));
      if (kept.size() < KEPT_FOR_FITTING) {
        kept.add(twins);
      }
      if (seen == nextLook) {
        nextLook += Math.max(4, seen / 4);
        if (best(tests, CONVINCED).isPresent()) {
          break;
        }
      }
    }
    return best(tests, PLAUSIBLE)
        .or(() -> tests.get(0).best())
        .map(feature -> Stump.fit(feature, kept))
        .map(stump -> new Frozen(stump::guess, stump.tell(whenZero, whenOne)))
        .orElse(
            new Frozen(
                view -> !view.sightings().isEmpty(),
                "The giveaway is whether anything is sent at all."));
  }

  private static Optional<SignTest.Candidate> best(List<SignTest> tests, double leastEvidence) {
    return tests.stream()
        .flatMap(test -> test.best().stream())
        .filter(candidate -> candidate.evidence() >= leastEvidence)
        .max(Comparator.comparingDouble(SignTest.Candidate::evidence));
  }
}
