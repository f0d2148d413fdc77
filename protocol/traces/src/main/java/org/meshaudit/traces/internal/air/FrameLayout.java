package org.meshaudit.traces.internal.air;

import org.meshaudit.protocol.internal.Frame;

/** Where the parts of the messenger's frame lie, in an advertisement and in the frame itself. */
public final class FrameLayout {
  /** The length, type and UUID of the service data, which come before the frame. */
  public static final int WRAPPER_BYTES = 4;

  /** Where a message frame's ephemeral key ends. */
  public static final int KEY_END = Frame.HEADER_BYTES + 32;

  private FrameLayout() {}
}
