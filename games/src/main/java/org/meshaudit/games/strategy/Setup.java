package org.meshaudit.games.strategy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

/**
 * The adversary's opening move: the parties, the malicious keys and the mesh's intervals, in
 * rounds. All parties that have a key are friends. A malicious party has none unless it is given
 * one.
 */
public final class Setup {
  private final List<Party> parties;
  private final Map<Party, PublicKey> keys = new HashMap<>();
  private final Set<Party> devices = new HashSet<>();
  private final Set<Party> refusable = new HashSet<>();
  private final Set<Set<Party>> strangers = new HashSet<>();
  private boolean arrangesHandshakes = true;
  private int sendEvery = 8;
  private int digestEvery = 2;
  private int keepFor = 6000;

  private Setup(List<Party> parties) {
    if (parties.stream().map(Party::name).distinct().count() != parties.size()) {
      throw new IllegalArgumentException("two parties have one name: " + parties);
    }
    this.parties = List.copyOf(parties);
  }

  public static Setup of(Party... parties) {
    return new Setup(List.of(parties));
  }

  public static Setup of(List<Party> parties) {
    return new Setup(parties);
  }

  /** As {@link #withKey}, for a key that a sound device may well refuse. The trial still counts. */
  public Setup withRefusableKey(Party malicious, PublicKey key) {
    refusable.add(malicious);
    return withKey(malicious, key);
  }

  public boolean mayBeRefused(Party party) {
    return refusable.contains(party);
  }

  /** Gives a malicious party a key of the adversary's choosing. A refusal strands the trial. */
  public Setup withKey(Party malicious, PublicKey key) {
    keys.put(checkMalicious(malicious), key);
    return this;
  }

  /** Has a malicious party run a device of the target from the start, and go by its key. */
  public Setup withDevice(Party malicious) {
    devices.add(checkMalicious(malicious));
    return this;
  }

  public Setup withStrangers(Party one, Party other) {
    strangers.add(Set.of(one, other));
    return this;
  }

  /** Leaves any handshake to the adversary, who must link the friends or carry their frames. */
  public Setup withoutHandshakes() {
    arrangesHandshakes = false;
    return this;
  }

  public boolean arrangesHandshakes() {
    return arrangesHandshakes;
  }

  /** Sets the rounds between a device's turns: 8 unless set. Fewer turns make cheaper trials. */
  public Setup sendEvery(int rounds) {
    sendEvery = rounds;
    return this;
  }

  /** Sets the rounds between a device's digests: 2 unless set. */
  public Setup digestEvery(int rounds) {
    digestEvery = rounds;
    return this;
  }

  /** Sets the rounds for which a message is kept: 6,000 unless set. */
  public Setup keepFor(int rounds) {
    keepFor = rounds;
    return this;
  }

  public List<Party> parties() {
    return parties;
  }

  public Optional<PublicKey> chosenKey(Party party) {
    return Optional.ofNullable(keys.get(party));
  }

  public boolean runsDevice(Party party) {
    return party.isHonest() || devices.contains(party);
  }

  public boolean areFriends(Party one, Party other) {
    return !one.equals(other) && !strangers.contains(Set.of(one, other));
  }

  public Timing timing() {
    return new Timing(
        Game.ROUND.multipliedBy(sendEvery),
        Game.ROUND.multipliedBy(digestEvery),
        Game.ROUND.multipliedBy(keepFor));
  }

  private Party checkMalicious(Party party) {
    if (party.isHonest() || !parties.contains(party)) {
      throw new IllegalArgumentException(party + " is not a malicious party of this setup");
    }
    return party;
  }
}
