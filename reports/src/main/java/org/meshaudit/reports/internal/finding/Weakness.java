package org.meshaudit.reports.internal.finding;

import java.util.Locale;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.Wording;

/** A kind of flaw. Each property has one by its own name, for when the evidence says no more. */
public enum Weakness implements Wording {
  TEXT_IN_BYTES(
      "The bytes of a frame depend on its text",
      "A listener can tell texts apart, or confirm a guess at one.",
      "Encrypt with a fresh key or nonce each time, and leave no hash of the text outside."),
  TEXT_IN_LENGTH(
      "The length of a frame depends on what its text says",
      "A listener can tell texts of equal length apart by the size of their frames.",
      "Do not compress, escape or trim a text before it is encrypted, unless you then pad it to one length."),
  TEXT_IN_TRAFFIC(
      "Devices act on the text",
      "A listener learns something of a text from what devices send, or when.",
      "Let nothing that a device sends, or its timing, depend on a text."),
  CONTENT(
      "Something of the text leaks",
      "An outsider can tell which of two texts was sent.",
      "Use randomised encryption, and let nothing else on the air depend on a text."),
  LENGTH(
      "The length of a text shows",
      "A listener learns how long a text is, which can be enough to tell a yes from a no.",
      "Pad every text to one length before it is encrypted."),
  RECEIVER_IN_BYTES(
      "The bytes of a frame point to its receiver",
      "A listener can tell whom a message is for, or that two are for the same person.",
      "Send no address, key hash or pair tag in the clear: let each device try to decrypt."),
  RECEIVER_IN_TRAFFIC(
      "Traffic gives the receiver away",
      "A neighbour can find the receiver from which frames are sent, their sizes or their timing.",
      "Let a receiver act as any relay does: no acknowledgement, and no change in forwarding."),
  RECEIVER(
      "The receiver can be told",
      "An outsider can tell which of two people a message is for.",
      "Use key-private encryption, and let no device act on whether a message opened."),
  DUMMIES_DIFFER(
      "Real messages do not look like other frames",
      "A listener can pick out real messages, and so sees when a user writes.",
      "Make a dummy with the code that makes a message, for a fresh random key."),
  NO_COVER(
      "Traffic shows when a user writes",
      "A listener sees from the number, size or timing of frames that a user is writing.",
      "Send one message of one size in every turn, and a dummy when there is nothing to say."),
  ACTIVITY(
      "Writing can be told from silence",
      "An outsider can tell whether a user writes.",
      "Send on a fixed schedule, with dummies that nobody can tell from messages."),
  FORWARDING(
      "A message can be passed off as written to someone else",
      "An attacker can make a user accept words that the sender wrote to another.",
      "Make the signature or tag cover the receiver's key."),
  REFLECTION(
      "A message can be turned back on its sender",
      "An attacker can make users accept their own words as a friend's.",
      "Use a key for each direction, or authenticate who sends and who receives."),
  TAMPERING(
      "An altered message is accepted",
      "An attacker can change a recorded message, and it is still taken for the sender's.",
      "Authenticate every byte with a tag of 16 bytes, and accept only one encoding."),
  IMPERSONATION(
      "A message can be made in another's name",
      "An attacker can make a user accept words that their friend never wrote.",
      "Verify every message against the key that is stored for its sender."),
  AUTHENTICITY(
      "A forgery is accepted",
      "An attacker can make a user accept a message that was not sent so.",
      "Authenticate the sender, the receiver and every byte, and refuse all else."),
  REPLAY(
      "A recorded message is delivered again",
      "Anyone who records a message can make it appear again later.",
      "Seal a time or counter into each message, remember what was accepted, refuse older ones."),
  DELIVERY(
      "Messages are lost among honest devices",
      "No attacker is needed: a message with a good path can fail to arrive.",
      "Know messages by a full hash, and let no queue, cache or hop limit drop a live one."),
  CENSORSHIP(
      "A neighbour can keep a message from arriving",
      "One device in range can suppress a message without jamming.",
      "Let no neighbour's frames mark a message as known, push it out of a store, or take all of a relay's radio."),
  EXPIRY(
      "Messages stay on the air after they expire",
      "Old messages fill the air, and can be collected long after they were sent.",
      "Drop each message on time, and remember its id so that it is not fetched again."),
  GROUPS(
      "Groups show, lose messages or can be abused",
      "An outsider can pick out a group's traffic, a member can overstep, or a text is lost.",
      "Seal group traffic like any other, sign it by member, and check rights when it leaves."),
  INTRODUCTIONS(
      "Introductions show or pass their limits",
      "An attacker can spot an introduction, learn from it, or plant a contact with one.",
      "Seal them like any message, check permission and hops, and never replace a scanned key."),
  DISTANCING(
      "A device can be followed across distancing",
      "An attacker can recognise a device again, or reach it with old traffic.",
      "Renew the address, schedule, store and queue together, and refuse older messages."),
  DIRECTORY(
      "The key directory is not held to account",
      "The directory can mislead a user unnoticed, or a client can learn who is listed.",
      "Have users watch their own entries and compare roots, and index names with a VRF.");

  private final String title;
  private final String gain;
  private final String mend;

  Weakness(String title, String gain, String mend) {
    this.title = title;
    this.gain = gain;
    this.mend = mend;
  }

  /** Returns the weakness that says only that a property is broken. */
  public static Wording of(SecurityProperty property) {
    return property instanceof Wording own ? own : valueOf(((Property) property).name());
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String gain() {
    return gain;
  }

  @Override
  public String mend() {
    return mend;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
