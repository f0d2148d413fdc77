// Randomness from a device's seed, so that an audit can play a trial again. Never ship this.
import { createCipheriv } from "node:crypto";

/** Returns a function that gives the next `length` bytes of the seed's stream. */
export function seeded(seed) {
  const stream = createCipheriv("aes-256-ctr", seed, Buffer.alloc(16));
  return (length) => stream.update(Buffer.alloc(length));
}
