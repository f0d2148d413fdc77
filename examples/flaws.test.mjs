// Shows with the libraries alone each place where an audit differed from what a specification
// promises, and that the stand-in curve computes what the real one does.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import * as noble from "@noble/curves/secp256k1.js";
import { wrapEvent } from "nostr-tools/nip17";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import ssbKeys from "ssb-keys";
import * as standIn from "./nostr/curve.mjs";

const letters = "a".repeat(64);
const quotes = '"'.repeat(64);

test("the length of a Scuttlebutt box tells two texts of one length apart", () => {
  const bob = ssbKeys.generate();
  const size = (text) => ssbKeys.box({ type: "post", text }, [bob]).length;
  assert.ok(size(quotes) > size(letters));
});

test("the length of a NIP-17 gift wrap tells two texts of one length apart", () => {
  const bob = { publicKey: getPublicKey(generateSecretKey()) };
  const size = (text) => wrapEvent(generateSecretKey(), bob, text).content.length;
  assert.ok(size(quotes) > size(letters));
});

test("the stand-in curve gives the same keys, secrets and signatures", () => {
  for (let i = 0; i < 20; i++) {
    const [secret, other, message, extra] = [0, 1, 2, 3].map(() => randomBytes(32));
    const key = noble.schnorr.getPublicKey(secret);
    const point = Uint8Array.of(2, ...noble.schnorr.getPublicKey(other));
    const signature = noble.schnorr.sign(message, secret, extra);
    const results = ({ schnorr, secp256k1 }) => [
      schnorr.getPublicKey(secret),
      secp256k1.getSharedSecret(secret, point).slice(1),
      schnorr.sign(message, secret, extra),
      schnorr.verify(signature, message, key),
      schnorr.verify(signature, extra, key),
    ];
    assert.deepEqual(results(standIn), results(noble));
  }
});
