package org.meshaudit.games.internal.play;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The view, as the network writes it. It is given only what the adversary may know. */
public final class ViewLog implements View {
  private final Survey survey;
  private final List<Sighting> messages = new ArrayList<>();
  private final Set<Bytes> ciphertexts = new HashSet<>();
  private int sorted;
  private final Traits traits;
  private final List<Party> parties = new ArrayList<>();
  private final Map<Party, PublicKey> keys = new HashMap<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<Sighting> handshakes = new ArrayList<>();
  private final List<Receipt> receipts = new ArrayList<>();
  private final Map<String, Bytes> notes = new HashMap<>();
  private int rounds;

  public ViewLog(Traits traits, Survey survey) {
    this.survey = survey;
    this.traits = traits;
  }

  public void introduce(List<Party> everyone, Map<Party, PublicKey> theirKeys) {
    parties.addAll(everyone);
    keys.putAll(theirKeys);
  }

  /**
   * Takes from a round the frames that pass a malicious node, and what malicious devices accept.
   */
  void observe(EventLog.Round round) {
    rounds = round.number();
    int earlier = sightings.size();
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
    if (round.phase().equals(Sighting.HANDSHAKE)) {
      handshakes.addAll(sightings.subList(earlier, sightings.size()));
    }
  }

  /** Takes from a round one party's frames under a label, and nothing else. */
  void observeOnly(EventLog.Round round, Party source, Party label) {
    rounds = round.number();
    round.broadcast(source).forEach(frame -> show(label, round.phase(), frame));
  }

  /** Counts rounds afresh after the first handshake, which comes before any choice of b. */
  void startAfterHandshake() {
    sightings.clear();
    rounds = 0;
  }

  /** Shows the adversary what no network carried, such as a proof or a bare ciphertext. */
  public void show(Party from, String phase, Bytes bytes) {
    sightings.add(new Sighting(rounds, phase, from, List.of(), bytes));
  }

  public void receive(Receipt receipt) {
    receipts.add(receipt);
  }

  /** Returns a copy in which the adversary heard other frames. */
  public ViewLog hearing(List<Sighting> others) {
    ViewLog copy = new ViewLog(traits, survey);
    copy.introduce(parties, keys);
    copy.sightings.addAll(others);
    copy.handshakes.addAll(handshakes);
    copy.receipts.addAll(receipts);
    copy.notes.putAll(notes);
    copy.rounds = others.stream().mapToInt(Sighting::round).reduce(rounds, Math::max);
    return copy;
  }

  boolean isSameAs(ViewLog other) {
    return rounds == other.rounds
        && sightings.equals(other.sightings)
        && receipts.equals(other.receipts)
        && keys.equals(other.keys)
        && notes.equals(other.notes);
  }

  @Override
  public Survey survey() {
    return survey;
  }

  @Override
  public List<Sighting> messages() {
    for (; sorted < sightings.size(); sorted++) {
      Sighting seen = sightings.get(sorted);
      if (survey.isMessage(seen.frame()) && ciphertexts.add(survey.ciphertext(seen.frame()))) {
        messages.add(seen);
      }
    }
    return List.copyOf(messages);
  }

  public void write(String name, Bytes value) {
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
    // Sightings are only ever added, so their first part is a snapshot that costs no copy.
    int size = sightings.size();
    return new AbstractList<>() {
      @Override
      public Sighting get(int index) {
        return sightings.get(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public List<Sighting> handshakes() {
    return List.copyOf(handshakes);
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
