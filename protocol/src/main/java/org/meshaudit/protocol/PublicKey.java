package org.meshaudit.protocol;

/**
 * What friends exchange: an encryption key followed by a verification key.
 *
 * @param bytes the encoding, which is checked when a device befriends it
 */
public record PublicKey(Bytes bytes) {}
