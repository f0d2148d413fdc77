package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** A receiver that treats its own message differently from those that it only relays. */
public final class RequestProbing implements Distinguisher {
  @Override
  public String id() {
    return "mconf/request-probing";
  }

  @Override
  public String description() {
    return "Malicious neighbours withhold, offer, request and again request Alice's message. They take the candidate who hands it over less often, or later, for its receiver.";
  }

  @Override
  public Scene scene() {
    return Probing.RECEIVER;
  }

  @Override
  public boolean guess(View view) {
    List<Bytes> marks =
        view.messages(ALICE, Probing.WITHHOLD).stream().map(view.survey()::ciphertext).toList();
    int[] bob = answers(view, BOB, marks);
    int[] carol = answers(view, CAROL, marks);
    return carol.length == bob.length
        ? IntStream.of(carol).sum() > IntStream.of(bob).sum()
        : carol.length < bob.length;
  }

  /** Returns the rounds in which a candidate put one of Alice's messages on the air. */
  private static int[] answers(View view, Party candidate, List<Bytes> marks) {
    return view.from(candidate).stream()
        .filter(seen -> marks.stream().anyMatch(seen.frame()::contains))
        .mapToInt(Sighting::round)
        .toArray();
  }
}
