package org.meshaudit.flaws.internal.phases;

import java.util.Map;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.internal.mailbox.Freshness;
import org.meshaudit.protocol.internal.mailbox.MailboxState;
import org.meshaudit.protocol.internal.mailbox.Spans;
import org.meshaudit.protocol.internal.storage.Snapshot;

/** Flaws that show when a device comes back from a save. */
final class RestartFlaws {
  private RestartFlaws() {}

  /** Saves the highest stamp that it has accepted, in place of the spans of them. */
  static Device keepsFloor(DeviceParts own, Settings settings) {
    own.saved()
        .ifPresent(
            saved -> {
              MailboxState state = saved.mailbox();
              long highestMs =
                  Stream.concat(
                          Stream.of(state.marks().past()), state.marks().ahead().values().stream())
                      .flatMap(stamps -> stamps.spans().stream())
                      .mapToLong(Spans.Span::lastMs)
                      .max()
                      .orElse(0);
              Freshness.Marks floor = new Freshness.Marks(Spans.NONE.with(0, highestMs), Map.of());
              own.disk()
                  .set(
                      nowMs ->
                          new Snapshot(
                              saved.name(),
                              saved.identity(),
                              saved.revision(),
                              new MailboxState(
                                  state.friends(),
                                  floor,
                                  state.refusedGroups(),
                                  state.consentRequired(),
                                  state.gathering())));
            });
    return AppBlueprint.assemble(own, settings);
  }

  /**
   * Stands for a newer runtime, whose tables may forbid any character that the older one lacked.
   */
  static Device checksNamesAgain(DeviceParts own, Settings settings) {
    if (own.saved().stream()
        .flatMap(saved -> saved.mailbox().friends().stream())
        .flatMapToInt(friend -> friend.contact().name().codePoints())
        .anyMatch(character -> !Character.isDefined(character))) {
      own.disk().set(null);
    }
    return AppBlueprint.assemble(own, settings);
  }
}
