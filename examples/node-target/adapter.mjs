// Offers device.mjs over the process bridge.
//
//     ./meshaudit audit --target-cmd 'node examples/node-target/adapter.mjs'
//     ./meshaudit audit --target-cmd 'node examples/node-target/adapter.mjs --leak'
import { parseArgs } from "node:util";
import { serve } from "./bridge.mjs";
import { Device, TEXT_BYTES } from "./device.mjs";

const { leak } = parseArgs({ options: { leak: { type: "boolean" } } }).values;

serve(
  {
    name: leak ? "flood-leaky" : "flood",
    textBytes: TEXT_BYTES,
    exchangeSteps: 1,
    ops: ["restart", "unwrap", "wrap"],
  },
  (seed, now, intervals) => new Device(seed, now, { ...intervals, leak }),
);
