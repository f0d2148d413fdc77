// Offers device.mjs over the process bridge (docs/bridge.md). Copy this file, and replace the calls
// to Device with calls to your own implementation.
//
//     ./meshaudit audit --target-cmd 'node examples/node-target/adapter.mjs'
//     ./meshaudit audit --target-cmd 'node examples/node-target/adapter.mjs --leak'
import { parseArgs } from "node:util";
import { Device, TEXT_BYTES } from "./device.mjs";

const { leak } = parseArgs({ options: { leak: { type: "boolean" } } }).values;
const devices = new Map();

const bytes = (digits) => Buffer.from(digits, "hex");
const hex = (buffer) => buffer.toString("hex");
const hexFields = (mail) => Object.fromEntries(Object.entries(mail).map(([k, v]) => [k, hex(v)]));

function answer(request) {
  const device = devices.get(request.device);
  switch (request.op) {
    case "hello":
      return {
        name: leak ? "flood-leaky" : "flood",
        textBytes: TEXT_BYTES,
        exchangeSteps: 1,
        ops: ["restart", "unwrap", "wrap"],
      };
    case "reset":
      devices.clear();
      return {};
    case "join": {
      const { seed, now, sendRateMs, keepMs } = request;
      const joined = new Device(bytes(seed), now, { sendRateMs, keepMs, leak });
      devices.set(request.device, joined);
      return { publicKey: hex(joined.publicKey) };
    }
    case "befriend":
      return device.befriend(bytes(request.publicKey)) ? {} : { refused: "not an X25519 key" };
    case "send":
      return device.send(bytes(request.to), bytes(request.text)) ? {} : { refused: "not a friend" };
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
      return inner ? { inner: hex(inner) } : { refused: "no friend's key fits" };
    }
    case "wrap": {
      const frame = device.wrap(bytes(request.to), bytes(request.inner));
      return frame ? { frames: [hex(frame)] } : { refused: "not a friend, or not a text" };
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
  const lines = (unfinished + chunk).split("\n");
  unfinished = lines.pop();
  process.stdout.write(lines.map(reply).join(""));
});
