package org.meshaudit.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meshaudit.bridge.internal.Server;
import org.meshaudit.flaws.internal.ForwardingSession;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** Serves {@code flood} with the mistake that its argument names. */
final class SloppyAdapter {
  private SloppyAdapter() {}

  public static void main(String[] args) {
    Target flood = Catalogue.load().target("flood");
    Server.serve(
        new Target() {
          @Override
          public String name() {
            return "sloppy";
          }

          @Override
          public Session open() {
            return new ForwardingSession(flood.open()) {
              private final Set<Bytes> sent = new HashSet<>();

              @Override
              public Step step(int device, long nowMs, List<Bytes> heard) {
                if (args[0].equals("fragile") && heard.contains(Bytes.EMPTY)) {
                  throw new IllegalStateException("no first byte");
                }
                Step step = super.step(device, nowMs, heard);
                step.sent().forEach(mail -> sent.add(mail.ciphertext()));
                return changed(args[0], step, sent);
              }
            };
          }
        },
        System.in,
        System.out);
  }

  private static Step changed(String mistake, Step step, Set<Bytes> sent) {
    Stream<Mail> delivered = step.delivered().stream();
    return switch (mistake) {
      case "no-ciphertext" ->
          new Step(
              step.broadcast(),
              step.sent(),
              delivered.map(mail -> new Mail(mail.peer(), mail.text(), Bytes.EMPTY)).toList());
      case "only-genuine" ->
          new Step(
              step.broadcast(),
              step.sent(),
              delivered.filter(mail -> sent.contains(mail.ciphertext())).toList());
      case "fragile" -> step;
      default ->
          new Step(
              Stream.concat(
                      step.broadcast().stream(),
                      step.sent().stream().map(mail -> Bytes.repeat(0, 2 << 20)))
                  .toList(),
              step.sent(),
              step.delivered());
    };
  }
}
