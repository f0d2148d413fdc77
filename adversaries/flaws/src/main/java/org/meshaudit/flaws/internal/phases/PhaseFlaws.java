package org.meshaudit.flaws.internal.phases;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.flaws.internal.cipher.Labelled;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/** Targets with a flaw that the checks of key distribution, groups and distancing must find. */
public final class PhaseFlaws implements TargetProvider {
  private static final AppBlueprint SOUND = AppBlueprint.of(Blueprint.HARDENED.parts());

  @Override
  public List<Target> targets() {
    return Stream.of(
            groups(), memberships(), introductions(), distancing(), restarts(), directory())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Target> groups() {
    return List.of(
        flaw(
            "group-marked",
            "group/message-cover",
            "A bit marks group messages.",
            Flaw.Kind.COVER,
            with(GroupFlaws.marking(Envelope.GROUP))),
        flaw(
            "group-invitation-marked",
            "group/invitation-cover",
            "A bit marks invitations.",
            Flaw.Kind.COVER,
            with(GroupFlaws.marking(Envelope.INVITATION))),
        flaw(
            "group-greeting",
            "group/curious-member",
            "A device greets the group that it is invited to.",
            Flaw.Kind.CONFIDENTIALITY,
            SOUND.withDevices(GroupFlaws::greeting)),
        flaw(
            "group-unsigned",
            "group/impersonation",
            "The signature on a group message is not checked.",
            Flaw.Kind.INTEGRITY,
            with(GroupFlaws.unsignedGroups())));
  }

  private static List<Target> memberships() {
    return List.of(
        forgeable(
            "group-twins",
            "group/look-alike",
            "An invitation joins a group that looks like another, or that was left.",
            MembershipFlaws::joinsAnything),
        forgeable(
            "group-removed-invited",
            "group/removed-friend",
            "A removed friend stays in the delegations that wait.",
            MembershipFlaws::keepsLists),
        linkable(
            "group-contact-oracle",
            "group/contact-probing",
            "A delegate splits a list by whom it knows, and invites the inviter.",
            MembershipFlaws::splitsByContacts),
        flaw(
            "group-no-retry",
            "group/reordering",
            "A text that comes before its key is lost.",
            Flaw.Kind.DELIVERY,
            SOUND.withDevices(MembershipFlaws::triesOnce)));
  }

  private static List<Target> restarts() {
    return List.of(
        flaw(
            "restart-stamp-floor",
            "restart/wrong-clock",
            "After a restart, all up to the highest stamp ever accepted is refused.",
            Flaw.Kind.DELIVERY,
            SOUND.withDevices(RestartFlaws::keepsFloor)),
        flaw(
            "restart-strict-names",
            "restart/names",
            "A save is unreadable if a name has a character that the runtime did not know.",
            Flaw.Kind.DELIVERY,
            SOUND.withDevices(RestartFlaws::checksNamesAgain)));
  }

  private static List<Target> introductions() {
    return List.of(
        linkable(
            "introduction-private-name",
            "introduction/private-name",
            "An introduction carries the user's private name for the contact.",
            GroupFlaws::tellingNames),
        flaw(
            "introduction-marked",
            "introduction/cover",
            "A bit marks introductions.",
            Flaw.Kind.COVER,
            with(GroupFlaws.marking(Envelope.INTRODUCTION))),
        forgeable(
            "introduction-by-anyone",
            "introduction/unpermitted",
            "Every friend may introduce.",
            GroupFlaws::anyoneIntroduces),
        forgeable(
            "introduction-unlimited",
            "introduction/hop-limit",
            "Introductions have no hop limit.",
            GroupFlaws::noHopLimit),
        forgeable(
            "introduction-replaces",
            "introduction/replacement",
            "An introduction replaces the key of a scanned contact.",
            GroupFlaws::replacing));
  }

  private static List<Target> distancing() {
    return List.of(
        linkable(
            "distancing-keeps-address",
            "distancing/linking",
            "Distancing keeps the radio address.",
            DistancingFlaws::keepsAddress),
        linkable(
            "distancing-keeps-turn",
            "distancing/linking",
            "Distancing keeps the phase of the turn.",
            DistancingFlaws::keepsTurn),
        linkable(
            "distancing-keeps-relay",
            "distancing/linking",
            "Distancing keeps the relay's messages.",
            DistancingFlaws::keepsRelay),
        linkable(
            "distancing-keeps-queue",
            "distancing/linking",
            "Distancing keeps the messages that wait.",
            DistancingFlaws::keepsQueue),
        flaw(
            "distancing-sender-in-clear",
            "distancing/linking",
            "The sender's id is in the clear, before distancing and after.",
            Flaw.Kind.CONFIDENTIALITY,
            with(
                new Labelled(
                    KeyId.BYTES,
                    (sender, receiver, plaintext, random) -> sender.publicKey().bytes()))),
        forgeable(
            "distancing-forgets-time",
            "distancing/recording",
            "Distancing forgets when it happened and what had arrived.",
            DistancingFlaws::forgetsTheTime),
        forgeable(
            "distancing-no-lifetime",
            "distancing/recording",
            "A message is accepted for a year.",
            DistancingFlaws::noLifetime),
        linkable(
            "clock-drives-relay",
            "distancing/clock-setting",
            "Setting the clock back empties the relay.",
            DistancingFlaws::emptiesRelay));
  }

  private static List<Target> directory() {
    return List.of(
        flaw(
            "directory-unwatched",
            "directory/key-swap",
            "A client does not look at the key under its own name.",
            Flaw.Kind.INTEGRITY,
            SOUND.withClients(DirectoryFlaws::unwatched)),
        flaw(
            "directory-uncompared",
            "directory/two-histories",
            "Clients do not compare roots.",
            Flaw.Kind.INTEGRITY,
            SOUND.withClients(DirectoryFlaws::neverCompares)),
        flaw(
            "directory-old-roots",
            "directory/key-swap",
            "A root from before a lookup passes for its confirmation.",
            Flaw.Kind.INTEGRITY,
            SOUND.withClients(DirectoryFlaws::takesOldRoots)),
        flaw(
            "directory-no-deadline",
            "directory/ignored-key",
            "A client waits for its new key for ever.",
            Flaw.Kind.INTEGRITY,
            SOUND.withClients(DirectoryFlaws::waitsForEver)),
        flaw(
            "directory-stuck",
            "directory/new-phone",
            "A client cannot get past an alarm about its owner's earlier key.",
            Flaw.Kind.DELIVERY,
            SOUND.withClients(DirectoryFlaws::staysAlarmed)),
        flaw(
            "directory-hashed-names",
            "directory/enumeration",
            "A name's place in the tree is its plain hash.",
            Flaw.Kind.CONFIDENTIALITY,
            SOUND.withVrf(DirectoryFlaws.PLAIN_HASH)));
  }

  private static AppBlueprint with(Signcryption cipher) {
    return AppBlueprint.of(SOUND.parts().withCipher(cipher));
  }

  private static Target forgeable(
      String name,
      String detector,
      String description,
      BiFunction<DeviceParts, Settings, Device> devices) {
    return flaw(name, detector, description, Flaw.Kind.INTEGRITY, SOUND.withDevices(devices));
  }

  private static Target linkable(
      String name,
      String detector,
      String description,
      BiFunction<DeviceParts, Settings, Device> devices) {
    return flaw(name, detector, description, Flaw.Kind.CONFIDENTIALITY, SOUND.withDevices(devices));
  }

  /** The bridge has no operations for these phases, so none of these flaws shows through it. */
  private static Target flaw(
      String name, String detector, String description, Flaw.Kind kind, AppBlueprint phases) {
    return Flaw.of(name, description, kind, phases.blueprint()).whiteBox().caughtBy(detector);
  }
}
