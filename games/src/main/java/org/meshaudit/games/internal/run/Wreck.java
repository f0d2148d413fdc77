package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.protocol.Bytes;

/**
 * What was under way when a target crashed or hung.
 *
 * @param surveyed the target, whose session is gone
 * @param heard for each step that did not return, the frames that it was given
 */
public record Wreck(OpenTarget surveyed, List<List<Bytes>> heard, List<Sampler> samplers) {}
