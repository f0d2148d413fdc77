package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** The parties of a conversation in their game, as a move's rules ask about them. */
public record Cast(SecurityGame game, List<Member> members) {
  Role role(Party party) {
    return members.stream()
        .filter(member -> member.party().equals(party))
        .findFirst()
        .orElseThrow()
        .role();
  }

  boolean haveDevices(List<Party> parties) {
    return parties.stream().allMatch(party -> party.isHonest() || role(party) == Role.INSIDER);
  }

  boolean isHonest() {
    return members.stream().allMatch(member -> member.party().isHonest());
  }

  Optional<String> lacksAdversary() {
    return Controls.unless(!isHonest(), "this move needs a malicious party, as in 'listener Eve'");
  }

  Optional<String> cannotCarryBetween(List<Party> parties) {
    return lacksAdversary()
        .or(
            () ->
                Controls.unless(
                    haveDevices(parties) && Set.copyOf(parties).size() == parties.size(),
                    "frames are carried between different parties with devices"));
  }
}
