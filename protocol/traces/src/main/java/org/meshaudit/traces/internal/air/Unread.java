package org.meshaudit.traces.internal.air;

/** The kinds of whole record that are not decoded. */
enum Unread {
  CONNECTION("link-layer packet", "outside the advertising channels"),
  OTHER_PDU("advertising PDU", "of another type"),
  PERIODIC_REPORT("report", "of periodic advertising"),
  VENDOR_COMMAND("vendor command", ""),
  VENDOR_EVENT("vendor event", ""),
  OTHER_HCI("other HCI record", "");

  private final String noun;
  private final String detail;

  Unread(String noun, String detail) {
    this.noun = noun;
    this.detail = detail;
  }

  String counted(long count) {
    return (EnglishText.count(count, noun) + " " + detail).strip();
  }
}
