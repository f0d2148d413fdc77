// A small mesh messenger that shares no format or code with meshaudit's own.
//
// Friends derive keys for each direction from X25519. A frame is
//
//     nonce (16) | AES-256-CTR of the text (32) | HMAC-SHA-256 of both, cut to 16
//
// so it names nobody, and a dummy is 64 random bytes. Every device repeats every new frame once.
// It is an example: it has no forward secrecy, and remembers accepted messages without limit.
import {
  createCipheriv,
  createHmac,
  createPrivateKey,
  createPublicKey,
  diffieHellman,
  timingSafeEqual,
} from "node:crypto";

export const TEXT_BYTES = 32;
const NONCE_BYTES = 16;
const TAG_BYTES = 16;
const FRAME_BYTES = NONCE_BYTES + TEXT_BYTES + TAG_BYTES;
const HINT_BYTES = 4;
const X25519 = { kty: "OKP", crv: "X25519" };

const hmac = (key, data, hash = "sha256") => createHmac(hash, key).update(data).digest();
const ctr = (key, nonce) => createCipheriv("aes-256-ctr", key, nonce);
const tagOf = (keys, body) => hmac(keys.mac, body).subarray(0, TAG_BYTES);

function directionKeys(shared, from, to) {
  const both = hmac(shared, Buffer.concat([from, to]), "sha512");
  return { cipher: both.subarray(0, 32), mac: both.subarray(32) };
}

export class Device {
  // What an app would keep on disk.
  #seed;
  #settings;
  #privateKey;
  #starts = 0;
  #friends = new Map();
  #accepted = new Set();

  // What a restart loses.
  #stream;
  #nextTurn;
  #outbox;
  #relayed;

  /** Every random choice comes from `seed`, so that an audit can play a trial again. */
  constructor(seed, now, settings) {
    this.#seed = seed;
    this.#settings = settings;
    this.restart(now);
    // Node asks for the public half, x, but derives it from d.
    const jwk = { ...X25519, d: this.#random(32).toString("base64url"), x: "" };
    this.#privateKey = createPrivateKey({ key: jwk, format: "jwk" });
    this.publicKey = Buffer.from(this.#privateKey.export({ format: "jwk" }).x, "base64url");
  }

  restart(now) {
    // Each start has a stream of its own. The same stream again would repeat every nonce.
    const counter = Buffer.alloc(NONCE_BYTES);
    counter.writeUInt32BE(this.#starts++);
    this.#stream = ctr(this.#seed, counter);
    this.#nextTurn = now + this.#settings.sendRateMs;
    this.#outbox = [];
    this.#relayed = new Map();
  }

  /** Returns false for a key that is malformed or of low order. */
  befriend(key) {
    let shared;
    try {
      const jwk = { ...X25519, x: key.toString("base64url") };
      const publicKey = createPublicKey({ key: jwk, format: "jwk" });
      shared = diffieHellman({ privateKey: this.#privateKey, publicKey });
    } catch {
      return false;
    }
    this.#friends.set(key.toString("hex"), {
      key,
      outgoing: directionKeys(shared, this.publicKey, key),
      incoming: directionKeys(shared, key, this.publicKey),
    });
    return true;
  }

  /** Returns false unless `to` is a friend. */
  send(to, text) {
    const friend = this.#friends.get(to.toString("hex"));
    if (friend) this.#outbox.push({ friend, text });
    return Boolean(friend);
  }

  step(now, heard) {
    const result = { broadcast: [], sent: [], delivered: [] };
    for (const [id, until] of this.#relayed) {
      if (until > now) break;
      this.#relayed.delete(id);
    }
    for (const frame of heard) {
      // Whether a frame is passed on never depends on whether it opens.
      if (frame.length === FRAME_BYTES && this.#relay(frame, now, result))
        this.#accept(frame, result);
    }
    if (now >= this.#nextTurn) {
      this.#nextTurn = now + this.#settings.sendRateMs;
      const message = this.#outbox.shift();
      this.#relay(message ? this.#depart(message, result) : this.#random(FRAME_BYTES), now, result);
    }
    return result;
  }

  /** For the audit's malicious friends. There is one layer, so the text is all that is inside. */
  unwrap(ciphertext) {
    return ciphertext.length === FRAME_BYTES ? this.#open(ciphertext)?.text : undefined;
  }

  /** The reverse of `unwrap`. Returns nothing unless `to` is a friend and `inner` fills a frame. */
  wrap(to, inner) {
    const friend = this.#friends.get(to.toString("hex"));
    return friend && inner.length === TEXT_BYTES ? this.#seal(friend, inner) : undefined;
  }

  #relay(frame, now, result) {
    const id = frame.toString("hex");
    if (this.#relayed.has(id)) return false;
    this.#relayed.set(id, now + this.#settings.keepMs);
    result.broadcast.push(frame);
    return true;
  }

  #depart({ friend, text }, result) {
    const ciphertext = this.#seal(friend, text);
    result.sent.push({ to: friend.key, text, ciphertext });
    return ciphertext;
  }

  #accept(ciphertext, result) {
    const opened = this.#open(ciphertext);
    if (!opened) return;
    const id = ciphertext.toString("hex", FRAME_BYTES - TAG_BYTES);
    if (this.#accepted.has(id)) return;
    this.#accepted.add(id);
    result.delivered.push({ ...opened, ciphertext });
  }

  #seal(friend, text) {
    // As many bytes as a dummy takes, so that the frames that follow are the same either way.
    const nonce = this.#random(FRAME_BYTES).subarray(0, NONCE_BYTES);
    // The planted leak: a hint that would save everyone else the work of trying their keys.
    if (this.#settings.leak) friend.key.copy(nonce, 0, 0, HINT_BYTES);
    const body = Buffer.concat([nonce, ctr(friend.outgoing.cipher, nonce).update(text)]);
    return Buffer.concat([body, tagOf(friend.outgoing, body)]);
  }

  #open(ciphertext) {
    const body = ciphertext.subarray(0, -TAG_BYTES);
    const tag = ciphertext.subarray(-TAG_BYTES);
    let opened;
    // Every key is tried, so that the work does not tell whose fitted.
    for (const { key, incoming } of this.#friends.values()) {
      if (timingSafeEqual(tag, tagOf(incoming, body))) {
        const nonce = body.subarray(0, NONCE_BYTES);
        const text = ctr(incoming.cipher, nonce).update(body.subarray(NONCE_BYTES));
        opened = { from: key, text };
      }
    }
    return opened;
  }

  #random(length) {
    return this.#stream.update(Buffer.alloc(length));
  }
}
