package org.meshaudit.games.target;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A message that a device sent or accepted.
 *
 * @param peer the receiver of a sent message, or the sender of an accepted one
 * @param text the plaintext
 * @param ciphertext the sealed bytes that identify it, without framing that relays may rewrite
 */
public record Mail(PublicKey peer, Bytes text, Bytes ciphertext) {}
