package org.meshaudit.search.internal.conversation;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.play.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** Finds the moves that a game would abort on, so that a file is refused at its line. */
final class ConversationRules {
  static final Set<Property> PROPERTIES =
      EnumSet.of(
          Property.CONTENT,
          Property.LENGTH,
          Property.RECEIVER,
          Property.ACTIVITY,
          Property.AUTHENTICITY,
          Property.REPLAY,
          Property.DELIVERY,
          Property.CENSORSHIP);

  private final Set<Party> maybeSilent = new HashSet<>();
  private boolean challenged;
  private boolean written;

  /** Returns the rule that the next move breaks, if any. */
  Optional<String> broken(Move move, Property property, List<Member> cast) {
    Function<Party, Role> role =
        party ->
            cast.stream()
                .filter(member -> member.party().equals(party))
                .findFirst()
                .orElseThrow()
                .role();
    Predicate<Party> hasDevice = party -> party.isHonest() || role.apply(party) == Role.INSIDER;
    boolean anyMalicious = cast.stream().anyMatch(member -> !member.party().isHonest());
    List<Party> parties = move.parties();
    Map<String, Boolean> holds = new LinkedHashMap<>();
    holds.put(
        "delivery is played among honest parties; use the property censorship",
        property != Property.DELIVERY || !anyMalicious);
    if (move instanceof Move.Write write) {
      holds.put(
          "only a party with a device can write or be written to",
          parties.stream().allMatch(hasDevice));
      holds.put(
          "nobody writes to themselves",
          !parties.subList(1, parties.size()).contains(write.sender()));
      holds.put(
          "acquaintances are no friends of each other",
          role.apply(write.sender()) != Role.ACQUAINTANCE
              || parties.stream().skip(1).noneMatch(to -> role.apply(to) == Role.ACQUAINTANCE));
      holds.putAll(query(write, property));
    } else if (move instanceof Move.Act act) {
      boolean links = act.verb() == Move.Verb.LINK || act.verb() == Move.Verb.UNLINK;
      holds.put(
          "a link joins the first party to others",
          !links || (parties.size() > 1 && parties.lastIndexOf(parties.get(0)) == 0));
      holds.put(
          "only a party with a device can " + Move.name(act.verb()),
          links || parties.stream().allMatch(hasDevice));
    } else if (move instanceof Move.Pass pass) {
      holds.put(
          "'await' is for delivery and censorship",
          pass.clock() != Move.Clock.AWAIT
              || property == Property.DELIVERY
              || property == Property.CENSORSHIP);
    } else {
      holds.put("this move needs a malicious party, as in 'listener Eve'", anyMalicious);
      holds.put(
          "a censor sends one frame a round; use 'pester'",
          property != Property.CENSORSHIP || move instanceof Move.Pester);
      holds.put(
          "'forward' needs an insider, and a receiver with a device",
          !(move instanceof Move.Forward forward)
              || (role.apply(forward.insider()) == Role.INSIDER && hasDevice.test(forward.to())));
      holds.put(
          "frames are carried between different parties with devices",
          !(move instanceof Move.Carry || move instanceof Move.Pose)
              || (parties.stream().allMatch(hasDevice)
                  && Set.copyOf(parties).size() == parties.size()));
      holds.put(
          "only an insider can pose",
          !(move instanceof Move.Pose pose) || role.apply(pose.insider()) == Role.INSIDER);
    }
    return holds.entrySet().stream()
        .filter(rule -> !rule.getValue())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Returns what a whole conversation lacks, without which it could test nothing. */
  Optional<String> lacking(Conversation conversation) {
    return Conversation.SECRETS.contains(conversation.property())
        ? Controls.unless(challenged, "no query has two sides, as in 'write Alice Bob or Carol'")
        : Controls.unless(written, "nobody writes");
  }

  private Map<String, Boolean> query(Move.Write write, Property property) {
    boolean twoMessages = write.zero().isPresent() && write.one().isPresent();
    boolean reachesMalicious =
        write.parties().stream().skip(1).anyMatch(party -> !party.isHonest());
    written = true;
    challenged |= write.isChallenge();
    Map<String, Boolean> holds = new LinkedHashMap<>();
    holds.put(
        "after a query for nothing, its sender may not write to a malicious party",
        !reachesMalicious || !maybeSilent.contains(write.sender()));
    if (!write.isChallenge()) {
      holds.put("a query needs a message", twoMessages);
      return holds;
    }
    holds.put(
        "a query with two sides is between honest parties",
        write.sender().isHonest() && !reachesMalicious);
    boolean oneLength = !twoMessages || write.zero().get().bytes() == write.one().get().bytes();
    holds.put(
        "only for length do the sides differ in length", oneLength || property == Property.LENGTH);
    switch (property) {
      case LENGTH ->
          holds.put(
              "for length, the sides differ in length alone",
              twoMessages
                  && write.zero().get().withBytes(1).equals(write.one().get().withBytes(1)));
      case CONTENT ->
          holds.put(
              "for content, both sides go to one receiver",
              twoMessages && write.zero().get().to().equals(write.one().get().to()));
      case RECEIVER ->
          holds.put(
              "for receiver, both sides have one kind of text",
              twoMessages && write.zero().get().text() == write.one().get().text());
      case ACTIVITY -> holds.put("for activity, one side is 'nothing'", !twoMessages);
      default ->
          holds.put("a query has two sides only for content, length, receiver and activity", false);
    }
    if (!twoMessages) {
      maybeSilent.add(write.sender());
    }
    return holds;
  }
}
