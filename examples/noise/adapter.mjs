// Noise XX sessions between friends, over a plain flood. README.md says which part is whose.
//
//     type (1) | sender (8) | receiver (8) | session (8) | a handshake message, or nonce (4) and text
import { createHash } from "node:crypto";
import Cipher from "noise-handshake/cipher.js";
import curve from "noise-handshake/dh.js";
import Noise from "noise-handshake";
import { attempt } from "../glue/attempt.mjs";
import { Flood } from "../glue/flood.mjs";
import { seeded } from "../glue/random.mjs";
import { serve } from "../node-target/bridge.mjs";

const [FIRST, SECOND, THIRD, TRANSPORT] = [1, 2, 3, 4];
const HEADER_BYTES = 25;
const NONCE_BYTES = 4;
const RETRY_MS = 400;
const KEPT = 4;

const addressOf = (key) => createHash("sha256").update(key).digest().subarray(0, 8);

function keepNewest(map, id, value) {
  map.set(id.toString("hex"), value);
  if (map.size > KEPT) map.delete(map.keys().next().value);
}

class Device {
  #random;
  #keepMs;
  #keys;
  #address;
  #friends = new Map();
  #flood;
  #outbox;

  constructor(seed, now, { keepMs }) {
    this.#random = seeded(seed);
    this.#keepMs = keepMs;
    this.#keys = curve.generateKeyPair(this.#random(32));
    this.publicKey = this.#keys.publicKey;
    this.#address = addressOf(this.publicKey);
    this.restart(now);
  }

  /** Only the key and the list of friends are kept. */
  restart() {
    this.#flood = new Flood(this.#keepMs);
    this.#outbox = [];
    for (const { key } of this.#friends.values()) this.befriend(key);
  }

  befriend(key) {
    if (key.length !== curve.PKLEN) return false;
    const address = addressOf(key);
    const friend = { key, address, handshakes: new Map(), sessions: new Map() };
    this.#friends.set(address.toString("hex"), friend);
    return true;
  }

  send(to, text) {
    const friend = this.#friends.get(addressOf(to).toString("hex"));
    if (friend) this.#outbox.push({ friend, text });
    return Boolean(friend);
  }

  step(now, heard) {
    const result = { sent: [], delivered: [] };
    this.#flood.setTime(now);
    for (const frame of heard) {
      if (frame.length > HEADER_BYTES && this.#flood.pass(frame)) this.#take(frame, result);
    }
    for (const friend of this.#friends.values()) {
      // The lower key goes first, so that two friends seldom both begin.
      friend.nextTry ??= now + (this.publicKey.compare(friend.key) < 0 ? 0 : RETRY_MS);
      if (!friend.current && now >= friend.nextTry) {
        friend.nextTry = now + RETRY_MS;
        const id = this.#random(8);
        this.#transmit(FIRST, friend, id, this.#begin(friend, id, true).send());
      }
    }
    this.#outbox = this.#outbox.filter((message) => !this.#depart(message, result));
    return { ...result, broadcast: this.#flood.takeOutgoing() };
  }

  #begin(friend, id, isInitiator) {
    const generateKeyPair = () => curve.generateKeyPair(this.#random(32));
    const noise = new Noise("XX", isInitiator, this.#keys, {
      curve: { ...curve, generateKeyPair },
    });
    noise.initialise(id);
    keepNewest(friend.handshakes, id, { noise, awaits: isInitiator ? SECOND : THIRD });
    return noise;
  }

  #take(frame, result) {
    const friend = this.#friends.get(frame.toString("hex", 1, 9));
    if (!friend || !frame.subarray(9, 17).equals(this.#address)) return;
    const id = frame.subarray(17, HEADER_BYTES);
    const name = id.toString("hex");
    // A copy, since the library wipes the ephemeral key where it lies.
    const body = Buffer.from(frame.subarray(HEADER_BYTES));
    const handshake = friend.handshakes.get(name);
    if (friend.sessions.has(name)) {
      if (frame[0] === TRANSPORT) this.#open(friend, friend.sessions.get(name), frame, result);
    } else if (frame[0] === FIRST && !handshake) {
      const noise = this.#begin(friend, id, false);
      const reply = attempt(() => noise.recv(body) && noise.send());
      if (reply) this.#transmit(SECOND, friend, id, reply);
      else friend.handshakes.delete(name);
    } else if (frame[0] === handshake?.awaits) {
      friend.handshakes.delete(name);
      const { noise } = handshake;
      if (!attempt(() => noise.recv(body)) || !friend.key.equals(noise.rs)) return;
      if (!noise.complete) this.#transmit(THIRD, friend, id, noise.send());
      const session = { id, tx: new Cipher(noise.tx), rx: new Cipher(noise.rx), seen: new Set() };
      keepNewest(friend.sessions, id, session);
      // The third message may be lost, so the initiator tries again until an empty text confirms it.
      if (frame[0] === THIRD) {
        friend.current = session;
        this.#write(friend, Buffer.alloc(0));
      }
    }
  }

  // Frames may be lost or reordered, so each carries its nonce, and a nonce is accepted once.
  #open(friend, session, frame, result) {
    const ciphertext = frame.subarray(HEADER_BYTES);
    if (ciphertext.length < NONCE_BYTES + Cipher.MACBYTES) return;
    const nonce = ciphertext.readUInt32BE();
    if (session.seen.has(nonce)) return;
    session.rx.setNonce(nonce);
    const header = frame.subarray(0, HEADER_BYTES);
    const text = attempt(() => session.rx.decrypt(ciphertext.subarray(NONCE_BYTES), header));
    if (!text) return;
    session.seen.add(nonce);
    friend.current ??= session;
    if (text.length > 0) result.delivered.push({ from: friend.key, text, ciphertext });
  }

  #depart({ friend, text }, result) {
    if (!friend.current) return false;
    result.sent.push({ to: friend.key, text, ciphertext: this.#write(friend, text) });
    return true;
  }

  #write(friend, text) {
    const { id, tx } = friend.current;
    const nonce = Buffer.alloc(NONCE_BYTES);
    nonce.writeUInt32BE(tx.nonce);
    const ciphertext = Buffer.concat([
      nonce,
      tx.encrypt(text, this.#header(TRANSPORT, friend, id)),
    ]);
    this.#transmit(TRANSPORT, friend, id, ciphertext);
    return ciphertext;
  }

  #header(type, friend, id) {
    return Buffer.concat([Buffer.of(type), this.#address, friend.address, id]);
  }

  #transmit(type, friend, id, body) {
    this.#flood.pass(Buffer.concat([this.#header(type, friend, id), body]));
  }
}

serve(
  {
    name: "noise",
    textBytes: 64,
    minTextBytes: 1,
    exchangeSteps: 1,
    maxQueued: 16,
    setupSteps: 9,
    ops: ["restart"],
  },
  (seed, now, intervals) => new Device(seed, now, intervals),
);
