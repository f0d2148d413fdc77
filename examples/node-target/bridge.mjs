// The target's end of the process bridge (docs/bridge.md). Port this file to your language, or in
// Node call serve() with your own devices.
const bytes = (digits) => Buffer.from(digits, "hex");
const hex = (buffer) => buffer.toString("hex");
const hexFields = (mail) =>
  Object.fromEntries(Object.entries(mail).map(([k, v]) => [k, k === "unverified" ? v : hex(v)]));

/** Answers requests until standard input ends. `join(seed, now, intervals)` makes a device. */
export function serve(hello, join) {
  const devices = new Map();

  function answer(request) {
    const device = devices.get(request.device);
    switch (request.op) {
      case "hello":
        return hello;
      case "reset":
        devices.clear();
        return {};
      case "join": {
        const { seed, now, sendRateMs, digestIntervalMs, keepMs } = request;
        const joined = join(bytes(seed), now, { sendRateMs, digestIntervalMs, keepMs });
        devices.set(request.device, joined);
        return { publicKey: hex(joined.publicKey) };
      }
      case "befriend":
        return device.befriend(bytes(request.publicKey)) ? {} : { refused: "not a usable key" };
      case "send":
        return device.send(bytes(request.to), bytes(request.text)) ? {} : { refused: "no friend" };
      case "step": {
        const step = device.step(request.now, (request.heard ?? []).map(bytes));
        return {
          broadcast: step.broadcast.map(hex),
          sent: step.sent.map(hexFields),
          delivered: step.delivered.map(hexFields),
        };
      }
      case "restart":
        device.restart(request.now);
        return {};
      case "unwrap": {
        const inner = device.unwrap(bytes(request.ciphertext));
        return inner ? { inner: hex(inner) } : { refused: "no key fits" };
      }
      case "wrap": {
        const frame = device.wrap(bytes(request.to), bytes(request.inner));
        return frame ? { frames: [hex(frame)] } : { refused: "no friend, or not a text" };
      }
      default:
        return { error: `unknown op ${request.op}` };
    }
  }

  function reply(line) {
    try {
      return `${JSON.stringify(answer(JSON.parse(line)))}\n`;
    } catch (error) {
      // Standard output is for replies alone. The audit shows the end of standard error.
      console.error(error);
      return `${JSON.stringify({ error: error.message })}\n`;
    }
  }

  // Requests come in batches, and one write for each batch is much faster than one for each line.
  let unfinished = "";
  process.stdin.setEncoding("utf8").on("data", (chunk) => {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    if (lines.length > 0) process.stdout.write(lines.map(reply).join(""));
  });
}
