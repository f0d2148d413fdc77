package org.meshaudit.games.strategy;

import org.meshaudit.protocol.Bytes;

/**
 * One side of a query.
 *
 * @param to the receiver, a friend of the sender
 * @param text one that the target {@link org.meshaudit.games.target.Traits#allows}
 */
public record Message(Party to, Bytes text) {}
