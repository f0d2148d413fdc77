package org.meshaudit.traces.internal.air;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * The scan and connection requests that an HCI log shows: those that its own controller was set to
 * send from its random address, and those that it reports (Core Specification, volume 4, part E).
 */
final class HciRequests {
  private static final int RESET = 0x0c03;
  private static final int RANDOM_ADDRESS = 0x2005;
  private static final int SCAN_PARAMETERS = 0x200b;
  private static final int SCAN_ENABLE = 0x200c;
  private static final int CONNECT = 0x200d;
  private static final int EXTENDED_SCAN_PARAMETERS = 0x2041;
  private static final int EXTENDED_SCAN_ENABLE = 0x2042;
  private static final int EXTENDED_CONNECT = 0x2043;
  private static final Set<Integer> OPCODES =
      Set.of(
          RESET,
          RANDOM_ADDRESS,
          SCAN_PARAMETERS,
          SCAN_ENABLE,
          CONNECT,
          EXTENDED_SCAN_PARAMETERS,
          EXTENDED_SCAN_ENABLE,
          EXTENDED_CONNECT);
  private static final int RANDOM = 1;
  private static final int ACTIVE = 1;
  private static final int BYTES_PER_PHY = 5;

  /** What one controller was last asked, and what it has accepted. */
  private static final class Scanner {
    final Map<Integer, Bytes> asked = new HashMap<>();
    @Nullable String address;
    boolean sendsRequests;
  }

  private final AdvertisementSink sink;
  private final LruMap<Integer, Scanner> scanners =
      new LruMap<>(HciCommands.MAX_CONTROLLERS, unused -> {});

  HciRequests(AdvertisementSink sink) {
    this.sink = sink;
  }

  static boolean reads(int opcode) {
    return OPCODES.contains(opcode);
  }

  void sent(int radio, int opcode, Bytes body) {
    Scanner scanner = scanners.get(radio);
    if (scanner == null) {
      scanner = new Scanner();
      scanners.put(radio, scanner);
    }
    scanner.asked.put(opcode, body);
  }

  void accepted(int radio, int opcode) {
    Scanner scanner = scanners.get(radio);
    Bytes body = scanner == null ? null : scanner.asked.remove(opcode);
    if (scanner == null || body == null) {
      return;
    }
    switch (opcode) {
      case RESET -> scanners.remove(radio);
      case RANDOM_ADDRESS ->
          scanner.address =
              body.length() < BluetoothFields.ADDRESS_BYTES
                  ? null
                  : BluetoothFields.address(body, 0);
      case SCAN_PARAMETERS ->
          scanner.sendsRequests = holds(body, 0, ACTIVE) && holds(body, 5, RANDOM);
      case EXTENDED_SCAN_PARAMETERS ->
          scanner.sendsRequests =
              holds(body, 0, RANDOM)
                  && (holds(body, 3, ACTIVE) || holds(body, 3 + BYTES_PER_PHY, ACTIVE));
      case SCAN_ENABLE, EXTENDED_SCAN_ENABLE ->
          request(scanner, scanner.sendsRequests && holds(body, 0, 1), Trait.SCAN_REQUEST);
      default ->
          request(scanner, holds(body, opcode == CONNECT ? 12 : 1, RANDOM), Trait.CONNECT_REQUEST);
    }
  }

  /** Reads LE Scan Request Received from its handle on. A resolved identity was not on the air. */
  void scanned(Bytes body) {
    if (body.length() >= 2 + BluetoothFields.ADDRESS_BYTES && body.get(1) <= RANDOM) {
      sink.requested(
          Advertisement.Origin.REPORT, BluetoothFields.address(body, 2), Trait.SCAN_REQUEST);
    }
  }

  private void request(Scanner scanner, boolean sent, Trait kind) {
    if (sent && scanner.address != null) {
      sink.requested(Advertisement.Origin.HOST, scanner.address, kind);
    }
  }

  private static boolean holds(Bytes body, int at, int value) {
    return at < body.length() && body.get(at) == value;
  }
}
