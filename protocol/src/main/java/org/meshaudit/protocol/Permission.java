package org.meshaudit.protocol;

/** What a friend may do beyond writing to us and inviting us. */
public enum Permission {
  /** Add contacts to our device. */
  INTRODUCE,
  /**
   * Have our device send invitations. An invitee then learns that we opened the friend's message,
   * and that they are our contact, and one who watches the air learns which radio is ours.
   */
  DELEGATE
}
