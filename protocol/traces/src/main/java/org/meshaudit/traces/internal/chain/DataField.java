package org.meshaudit.traces.internal.chain;

import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.AdStructures;

/**
 * A part of the advertising data. Bytes are compared only within one field, at one offset.
 *
 * @param label words such as "the payload"
 */
public record DataField(Kind kind, String label) {
  public static final DataField MESSAGE = new DataField(Kind.CIPHERTEXT, "the message");
  public static final DataField PAYLOAD = new DataField(Kind.UNKNOWN, "the payload");
  public static final DataField NAME = new DataField(Kind.NAME, "the name");

  /** One PDU holds no more, and the bound keeps the work on a long field in proportion. */
  static final int MAX_BYTES = 255;

  /** What is known of a field's bytes. */
  public enum Kind {
    /** They should be uniform after the frame's header, so any pattern is a fault. */
    CIPHERTEXT,
    NAME,
    /** They may be a header or a maker's constant as well as an identifier. */
    UNKNOWN
  }

  public static DataField of(AdStructures.Structure structure) {
    return structure.isName()
        ? NAME
        : new DataField(
            Kind.UNKNOWN,
            "the structure with " + structure.describe().replace("a structure of ", ""));
  }

  boolean isCiphertext() {
    return kind == Kind.CIPHERTEXT;
  }

  int firstOffset() {
    return isCiphertext() ? Frame.HEADER_BYTES : 0;
  }
}
