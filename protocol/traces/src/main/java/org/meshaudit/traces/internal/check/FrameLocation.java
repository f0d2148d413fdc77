package org.meshaudit.traces.internal.check;

/** A frame of a capture, numbered as Wireshark does. */
public record FrameLocation(String file, long frame) {}
