package org.meshaudit.games.strategy;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * One message, as the adversary heard it leave.
 *
 * @param frames the frames that carry it, in order; none if it did not leave or nobody listened
 * @param ciphertext its sealed bytes, without framing
 */
public record Recording(List<Bytes> frames, Bytes ciphertext) {}
