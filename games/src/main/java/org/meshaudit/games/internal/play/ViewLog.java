package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The view, as the network writes it. It is given only what the adversary may know. */
final class ViewLog implements View {
  private final Traits traits;
  private final List<Party> parties = new ArrayList<>();
  private final Map<Party, PublicKey> keys = new HashMap<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<Receipt> receipts = new ArrayList<>();
  private final Map<String, Bytes> notes = new HashMap<>();
  private int rounds;

  ViewLog(Traits traits) {
    this.traits = traits;
  }

  void introduce(List<Party> everyone, Map<Party, PublicKey> theirKeys) {
    parties.addAll(everyone);
    keys.putAll(theirKeys);
  }

  /**
   * Takes from a round the frames that pass a malicious node, and what malicious devices accept.
   */
  void observe(Transcript.Round round) {
    rounds = round.number();
    round
        .steps()
        .forEach(
            (party, step) -> {
              if (!step.broadcast().isEmpty()) {
                List<Party> listeners =
                    round.graph().neighbours(party).stream()
                        .filter(each -> !each.isHonest())
                        .toList();
                if (!party.isHonest() || !listeners.isEmpty()) {
                  step.broadcast()
                      .forEach(
                          frame ->
                              sightings.add(
                                  new Sighting(rounds, round.phase(), party, listeners, frame)));
                }
              }
              if (!party.isHonest()) {
                step.delivered().forEach(mail -> receipts.add(new Receipt(rounds, party, mail)));
              }
            });
  }

  void write(String name, Bytes value) {
    notes.put(name, value);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public List<Party> parties() {
    return Collections.unmodifiableList(parties);
  }

  @Override
  public PublicKey key(Party party) {
    PublicKey key = keys.get(party);
    if (key == null) {
      throw new IllegalArgumentException(party + " has no key in this scene");
    }
    return key;
  }

  @Override
  public int rounds() {
    return rounds;
  }

  @Override
  public List<Sighting> sightings() {
    return List.copyOf(sightings);
  }

  @Override
  public List<Receipt> receipts() {
    return List.copyOf(receipts);
  }

  @Override
  public Bytes note(String name) {
    Bytes value = notes.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the scene left no note named '" + name + "'");
    }
    return value;
  }
}
