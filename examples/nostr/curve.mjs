// Stands in for the secp256k1 of @noble/curves, which takes up to 6 ms for an operation. It gives
// the same bytes from libsecp256k1; ../flaws.test.mjs compares the two.
import * as fast from "tiny-secp256k1";

const REMEMBERED = 50_000;
const results = new Map();
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const random = (length) => globalThis.crypto.getRandomValues(new Uint8Array(length));

/** Both ends of an agreement, and both worlds of a game, repeat the same operations. */
function once(name, operation) {
  if (results.size > REMEMBERED) results.clear();
  if (!results.has(name)) results.set(name, operation());
  return results.get(name).slice();
}

const getPublicKey = (secret) => once(hex(secret), () => fast.xOnlyPointFromScalar(secret));

export const secp256k1 = {
  /** Nostr uses only the x of the result, so its first byte is not worked out. */
  getSharedSecret(secret, point) {
    const pair = [hex(getPublicKey(secret)), hex(point.subarray(1))].sort().join();
    return once(pair, () => fast.pointMultiply(point, secret, true));
  },
};

export const schnorr = {
  getPublicKey,
  sign: (message, secret, extra = random(32)) => fast.signSchnorr(message, secret, extra),
  verify: (signature, message, key) => fast.verifySchnorr(message, key, signature),
  utils: { randomSecretKey: () => random(32) },
};
