package org.meshaudit.games.strategy;

import org.meshaudit.games.target.Mail;

/**
 * A message that the device of a malicious party accepted.
 *
 * @param round when, counted from 1
 * @param by the malicious party
 * @param mail what its device reported
 */
public record Receipt(int round, Party by, Mail mail) {}
