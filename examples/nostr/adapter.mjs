// Nostr's direct messages over a plain flood: `--nip 04` or `--nip 17`. README.md says which part
// is whose. A frame is one event in JSON.
import { register } from "node:module";
import { parseArgs } from "node:util";
import { attempt } from "../glue/attempt.mjs";
import { Flood } from "../glue/flood.mjs";
import { seeded } from "../glue/random.mjs";
import { serve } from "../node-target/bridge.mjs";

register("./hooks.mjs", import.meta.url);
const { finalizeEvent, getEventHash, getPublicKey, verifyEvent } = await import("nostr-tools/pure");
const nip04 = await import("nostr-tools/nip04");
const nip17 = await import("nostr-tools/nip17");
const nip44 = await import("nostr-tools/nip44");
const nip59 = await import("nostr-tools/nip59");

const EPOCH_MS = Date.UTC(2026, 0);

const SCHEMES = {
  "04": {
    ops: ["restart"],
    seal(secret, to, text) {
      const content = nip04.encrypt(secret, to, text);
      const created_at = Math.floor(Date.now() / 1000);
      return finalizeEvent({ kind: 4, created_at, tags: [["p", to]], content }, secret);
    },
    open: (secret, { kind, pubkey, content }) =>
      kind === 4 && { pubkey, content: nip04.decrypt(secret, pubkey, content) },
  },
  17: {
    ops: ["restart", "unwrap", "wrap"],
    seal: (secret, publicKey, text) => nip17.wrapEvent(secret, { publicKey }, text),
    open: (secret, event) => nip17.unwrapEvent(event, secret),
  },
};

const { nip } = parseArgs({ options: { nip: { type: "string" } } }).values;
const scheme = SCHEMES[nip];
if (!scheme) throw new Error("give --nip 04 or --nip 17");

// The library reads the system's clock and randomness. These are the running device's.
let running;
Date.now = () => EPOCH_MS + running.now;
Math.random = () => running.random(6).readUIntBE(0, 6) / 2 ** 48;
globalThis.crypto.getRandomValues = (array) => (array.set(running.random(array.length)), array);

/** All that an event's id covers, which is the start of its frame. */
const sealed = ({ kind, created_at, tags, pubkey, content }) =>
  Buffer.from(JSON.stringify({ kind, created_at, tags, pubkey, content }).slice(0, -1));

const framed = (event) =>
  Buffer.concat([sealed(event), Buffer.from(`,"id":"${event.id}","sig":"${event.sig}"}`)]);

class Device {
  #keepMs;
  #secret;
  #name;
  #friends = new Set();
  #accepted = new Set();
  #flood;
  #outbox;

  constructor(seed, now, { keepMs }) {
    this.random = seeded(seed);
    this.#keepMs = keepMs;
    this.#secret = this.random(32);
    this.#name = getPublicKey(this.#secret);
    this.publicKey = Buffer.from(this.#name, "hex");
    this.restart(now);
  }

  /** The key, the friends and the ids of accepted events are kept. */
  restart(now) {
    this.now = now;
    this.#flood = new Flood(this.#keepMs);
    this.#outbox = [];
  }

  befriend(key) {
    return key.length === 32 && Boolean(this.#friends.add(key.toString("hex")));
  }

  send(to, text) {
    return this.#friends.has(to.toString("hex")) && this.#outbox.push({ to, text }) > 0;
  }

  step(now, heard) {
    running = this;
    this.now = now;
    this.#flood.setTime(now);
    const delivered = heard.flatMap((frame) => attempt(() => this.#take(frame)) || []);
    const sent = this.#outbox.splice(0).map(({ to, text }) => {
      const event = scheme.seal(this.#secret, to.toString("hex"), text.toString());
      this.#flood.pass(framed(event));
      return { to, text, ciphertext: sealed(event) };
    });
    return { broadcast: this.#flood.takeOutgoing(), sent, delivered };
  }

  /** Takes the gift wrap off, and leaves the seal. */
  unwrap(ciphertext) {
    return attempt(() => {
      const { pubkey, content } = JSON.parse(`${ciphertext}}`);
      return Buffer.from(nip44.decrypt(content, nip44.getConversationKey(this.#secret, pubkey)));
    });
  }

  wrap(to, inner) {
    running = this;
    return attempt(() => framed(nip59.createWrap(JSON.parse(inner), to.toString("hex"))));
  }

  #take(frame) {
    const event = JSON.parse(frame);
    const isNew = getEventHash(event) === event.id && this.#flood.pass(frame);
    const isOurs = isNew && event.tags.some(([tag, key]) => tag === "p" && key === this.#name);
    if (!isOurs || this.#accepted.has(event.id) || !verifyEvent(event)) return undefined;
    const { pubkey, content } = scheme.open(this.#secret, event);
    if (!this.#friends.has(pubkey)) return undefined;
    this.#accepted.add(event.id);
    const from = Buffer.from(pubkey, "hex");
    return { from, text: Buffer.from(content), ciphertext: sealed(event) };
  }
}

serve(
  {
    name: `nostr-nip${nip}`,
    textBytes: 64,
    minTextBytes: 1,
    text: "ascii",
    exchangeSteps: 1,
    maxQueued: 16,
    ops: scheme.ops,
  },
  (seed, now, intervals) => new Device(seed, now, intervals),
);
