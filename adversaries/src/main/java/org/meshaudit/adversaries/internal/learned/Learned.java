package org.meshaudit.adversaries.internal.learned;

import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.Map;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.adversaries.internal.cover.Silence;
import org.meshaudit.adversaries.internal.mconf.Probing;
import org.meshaudit.adversaries.internal.mconf.Receivers;
import org.meshaudit.adversaries.internal.mconf.Tampering;
import org.meshaudit.adversaries.internal.mconf.Texts;
import org.meshaudit.games.Property;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.protocol.Bytes;

/** Sets a scene, and leaves it to the audit's learner to find what gives the secret away. */
public abstract class Learned implements Learner {
  private final String id;
  private final Property property;
  private final Scene scene;
  private final String whenZero;
  private final String whenOne;

  private Learned(String id, Property property, Scene scene, String whenZero, String whenOne) {
    this.id = id;
    this.property = property;
    this.scene = scene;
    this.whenZero = whenZero;
    this.whenOne = whenOne;
  }

  /** Receivers that differ or repeat. */
  public static final class OfReceivers extends Learned {
    public OfReceivers() {
      super(
          "mconf/learned-receivers",
          Property.RECEIVER,
          Receivers.SCENE,
          "Alice goes on to write to Bob",
          "she goes on to write to Carol");
    }

    @Override
    public List<Features> features() {
      return List.of(new SaltedHashes(view -> Fingerprints.parts(view.key(CAROL)), "Carol's "));
    }
  }

  /** Texts that differ in every bit, in one bit, and in how well they compress. */
  public static final class OfTexts extends Learned {
    public OfTexts() {
      super(
          "mconf/learned-texts",
          Property.CONTENT,
          Texts.SCENE,
          "Alice's texts are all zeros",
          "her texts differ");
    }

    @Override
    public List<Features> features() {
      return List.of(
          new SaltedHashes(
              view ->
                  Map.of(
                      "zeros",
                      view.traits().text().fit(Bytes.repeat(0, view.traits().textBytes()))),
              "a text of "));
    }
  }

  /** Neighbours that withhold and request, before and after expiry. */
  public static final class OfProbing extends Learned {
    public OfProbing() {
      super(
          "mconf/learned-probing",
          Property.RECEIVER,
          Scenes.withBurst(Probing.RECEIVER, Scenes::toBobOrCarol),
          "Bob is the receiver of a message that neighbours probe for",
          "Carol is the receiver");
    }
  }

  /** The same neighbours, and two texts. */
  public static final class OfProbedTexts extends Learned {
    public OfProbedTexts() {
      super(
          "mconf/learned-probing-texts",
          Property.CONTENT,
          Scenes.withBurst(Probing.CONTENT, Scenes::zerosOrText),
          "the message that neighbours probe for holds zeros",
          "it holds a random text");
    }
  }

  /** Neighbours that damage and replay. */
  public static final class OfTampering extends Learned {
    public OfTampering() {
      super(
          "mconf/learned-tampering",
          Property.RECEIVER,
          Scenes.withBurst(Tampering.SCENE, Scenes::toBobOrCarol),
          "Bob is the receiver of a message that Eve damages and replays",
          "Carol is the receiver");
    }
  }

  /** Real messages against nothing, before a passive neighbour. */
  public static final class OfSilence extends Learned {
    public OfSilence() {
      super(
          "cover/learned-silence",
          Property.ACTIVITY,
          Silence.SCENE,
          "Alice sends only cover traffic",
          "she sends real messages");
    }
  }

  /** A real message against nothing, before neighbours that withhold and request. */
  public static final class OfProbedSilence extends Learned {
    public OfProbedSilence() {
      super(
          "cover/learned-probing",
          Property.ACTIVITY,
          Scenes.withBurst(Probing.ACTIVITY, Scenes::nothingOrText),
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
        + ". What she finds is scored on fresh trials.";
  }

  @Override
  public Property property() {
    return property;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public String world(boolean b) {
    return b ? whenOne : whenZero;
  }
}
