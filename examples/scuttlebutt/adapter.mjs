// Scuttlebutt's private messages and gossip. README.md says which part is whose. A frame is a
// message of a feed, or a vector clock, in JSON.
import sodium from "chloride";
import { attempt } from "../glue/attempt.mjs";
import { seeded } from "../glue/random.mjs";
import { serve } from "../node-target/bridge.mjs";
import { Gossip } from "./gossip.mjs";

// private-box takes these when it is loaded. They are the running device's.
let random;
sodium.randombytes = (buffer) => random(buffer.length).copy(buffer);
sodium.crypto_box_keypair = () => sodium.crypto_box_seed_keypair(random(32));
const { default: ssbKeys } = await import("ssb-keys");
const { default: validate } = await import("ssb-validate");

const EPOCH_MS = Date.UTC(2026, 0);

const idOf = (key) => `@${key.toString("base64")}.ed25519`;
const keyOf = (id) => Buffer.from(id.slice(1, 45), "base64");

/** Returns where a feed stands, as ssb-validate wants to be told. */
function head(feed) {
  const last = feed.at(-1);
  return last && { id: validate.id(last), sequence: last.sequence, queue: [] };
}

class Device {
  #random;
  #announceMs;
  #keys;
  #feeds = new Map();
  #gossip;
  #outbox;
  #nextAnnouncement;
  #delivered = [];

  constructor(seed, now, { digestIntervalMs }) {
    this.#random = seeded(seed);
    this.#announceMs = digestIntervalMs;
    this.#keys = ssbKeys.generate("ed25519", this.#random(32));
    this.publicKey = keyOf(this.#keys.id);
    this.#feeds.set(this.#keys.id, []);
    this.restart(now);
  }

  /** The key and the feeds are kept. */
  restart(now) {
    this.#gossip = new Gossip(this.#keys.id, this.#feeds, (message) => this.#append(message));
    this.#outbox = [];
    this.#nextAnnouncement = now;
  }

  befriend(key) {
    if (key.length !== 32) return false;
    if (!this.#feeds.has(idOf(key))) this.#feeds.set(idOf(key), []);
    this.#gossip.follow(idOf(key));
    return true;
  }

  send(to, text) {
    return this.#feeds.has(idOf(to)) && this.#outbox.push({ to, text }) > 0;
  }

  step(now, heard) {
    random = this.#random;
    for (const frame of heard) this.#gossip.hear(attempt(() => JSON.parse(frame)));
    const sent = this.#outbox.splice(0).map(({ to, text }) => {
      const recps = [idOf(to)];
      const content = ssbKeys.box({ type: "post", text: text.toString(), recps }, recps);
      const own = this.#feeds.get(this.#keys.id);
      own.push(validate.create(head(own), this.#keys, null, content, EPOCH_MS + now));
      this.#gossip.publish(own.at(-1));
      return { to, text, ciphertext: Buffer.from(content) };
    });
    if (now >= this.#nextAnnouncement) {
      this.#nextAnnouncement = now + this.#announceMs;
      this.#gossip.announce();
    }
    const broadcast = this.#gossip.takeOutgoing().map((each) => Buffer.from(JSON.stringify(each)));
    return { broadcast, sent, delivered: this.#delivered.splice(0) };
  }

  #append(message) {
    const feed = this.#feeds.get(message.author);
    if (attempt(() => validate.checkInvalid(head(feed), null, message)) !== false) return false;
    feed.push(message);
    const { text } = attempt(() => ssbKeys.unbox(message.content, this.#keys)) ?? {};
    if (typeof text === "string") {
      const ciphertext = Buffer.from(message.content);
      this.#delivered.push({ from: keyOf(message.author), text: Buffer.from(text), ciphertext });
    }
    return true;
  }
}

serve(
  {
    name: "scuttlebutt",
    textBytes: 64,
    minTextBytes: 1,
    text: "ascii",
    exchangeSteps: 2,
    maxQueued: 4,
    ops: ["restart"],
  },
  (seed, now, intervals) => new Device(seed, now, intervals),
);
