package example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** The smallest target in Java. A frame is sender, receiver and text, all in the clear. */
public final class Postcards implements Target {
  private static final int FIELD_BYTES = 8;

  @Override
  public String name() {
    return "postcards";
  }

  @Override
  public Session open() {
    return new Devices();
  }

  private static final class Devices implements Session {
    private final Map<Integer, PublicKey> keys = new HashMap<>();
    private final Map<Integer, Mail> waiting = new HashMap<>();

    @Override
    public Traits hello() {
      return new Traits(FIELD_BYTES, 1);
    }

    @Override
    public void reset() {
      keys.clear();
      waiting.clear();
    }

    @Override
    public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
      keys.put(device, new PublicKey(Bytes.of(seed.expose()).slice(0, FIELD_BYTES)));
      return keys.get(device);
    }

    @Override
    public boolean befriend(int device, PublicKey friend) {
      return friend.bytes().length() == FIELD_BYTES;
    }

    @Override
    public boolean send(int device, PublicKey to, Bytes text) {
      waiting.put(
          device, new Mail(to, text, Bytes.concat(keys.get(device).bytes(), to.bytes(), text)));
      return true;
    }

    @Override
    public Step step(int device, long nowMs, List<Bytes> heard) {
      List<Mail> delivered = new ArrayList<>();
      for (Bytes frame : heard) {
        if (frame.length() == 3 * FIELD_BYTES && field(frame, 1).equals(keys.get(device).bytes())) {
          delivered.add(new Mail(new PublicKey(field(frame, 0)), field(frame, 2), frame));
        }
      }
      Mail sent = waiting.remove(device);
      return sent == null
          ? new Step(List.of(), List.of(), delivered)
          : new Step(List.of(sent.ciphertext()), List.of(sent), delivered);
    }

    private static Bytes field(Bytes frame, int index) {
      return frame.slice(index * FIELD_BYTES, (index + 1) * FIELD_BYTES);
    }
  }
}
