package org.meshaudit.bridge.internal;

/** A line that the bridge does not allow. Whoever catches it adds the request and the place. */
final class BridgeBreach extends RuntimeException {
  BridgeBreach(String what) {
    super(what);
  }

  /** Returns the start of a text from the other end, short enough for a message. */
  static String excerpt(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
  }
}
