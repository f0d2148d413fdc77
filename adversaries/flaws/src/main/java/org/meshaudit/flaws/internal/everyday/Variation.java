package org.meshaudit.flaws.internal.everyday;

import java.util.List;

/**
 * The one way in which a target departs from {@code everyday}, and the checks that must fail it.
 */
enum Variation {
  NONE(
      "A handshake, clear addresses, receipts, retries, ASCII texts of any length, and no cover traffic.",
      "mconf/text-length",
      "search/length",
      "mconf/key-search",
      "mconf/receipt-reaction",
      "cover/volume"),
  PADDED("Texts are padded to one length.", "mconf/key-search"),
  FRAGMENTED("Each frame travels as two.", "mconf/text-length"),
  SLOW_READER("A device reads 16 frames in a step, and drops the rest.", "mconf/key-search"),
  DELAYED("A text leaves four seconds after it was written.", "mconf/key-search"),
  ROUTED(
      "A device relays only once its neighbours have been the same for a while.",
      "mconf/key-search"),
  SMALL_TABLE(
      "A relay remembers 40 frames, so the greetings of a crowd feed a storm.", "mconf/key-search"),
  WARNS("A text with a bad tag is shown as unverified.", "mconf/key-search"),
  SLOW_READER_SHORT_TAG(
      "The tag has two bytes, and a device reads 16 frames in a step.", "search/short-tag"),
  FRAGMENTED_SHORT_TAG("The tag has two bytes, and each frame travels as two.", "search/short-tag"),
  ONE_KEY("Both directions of a session have one key, and each counts from 0.", "search/content"),
  SHORT_COUNTER("Only one byte of the counter reaches the nonce.", "search/content"),
  RECOUNTING(
      "A greeting that is heard again starts the counter again, under the same key.",
      "search/content"),
  CLEAR_FALLBACK("A message that finds no session is sent in the clear.", "search/content"),
  MIRRORED_RECEIPT(
      "A receipt is sealed under the key and the counter of the text that it answers.",
      "mconf/learned-probing-texts"),
  UNTYPED_SEAL(
      "The tag does not cover a frame's type, so a receipt can pass for a text.",
      "search/authenticity"),
  UNSIGNED_GREETING(
      "Nothing ties a greeting to the key of the friend whom it names.", "search/authenticity"),
  FORGETFUL_GREETING(
      "A greeting that is heard again clears the list of accepted messages.", "search/replay"),
  RETRY_COUNTS("Duplicates are found by the counter, which a retry renews.", "search/replay"),
  ONE_GREETING(
      "A device greets each friend once, and waits for ever if the answer is lost.",
      "search/delivery"),
  FRAGILE_SESSION("A damaged greeting ends the session.", "search/censorship");

  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
  final List<String> detectors;

  Variation(String description, String... detectors) {
    this.description = description;
    this.detectors = List.of(detectors);
  }
}
