package org.meshaudit.traces.internal.sim;

import java.util.HexFormat;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;

/** The identities of a simulated recording and the texts that they sent. They protect nothing. */
public record RecordingKeys(Link link, List<Identity> devices, List<Message> messages) {
  /** A text, and the indices of its sender and receiver. */
  public record Message(int from, int to, Bytes text) {}

  /** Returns the keys file, secrets included: one item a line, with bytes in hex. */
  public String export() {
    StringBuilder out = new StringBuilder("meshaudit-trace-keys 1\n");
    out.append(
        "# Simulated devices. These keys follow from the seed: never use them for anything else.\n");
    out.append("link ").append(link).append('\n');
    for (int i = 0; i < devices.size(); i++) {
      Identity identity = devices.get(i);
      out.append("device " + i + " " + identity.publicKey().bytes().hex() + " ");
      out.append(HexFormat.of().formatHex(identity.secret().expose())).append('\n');
    }
    for (Message message : messages) {
      out.append(
          "message " + message.from() + " " + message.to() + " " + message.text().hex() + "\n");
    }
    return out.toString();
  }
}
