// A plain flood: every new frame is repeated once, and is remembered for keepMs.
import { createHash } from "node:crypto";

export class Flood {
  #keepMs;
  #until = new Map();
  #outgoing = [];
  #now = 0;

  constructor(keepMs) {
    this.#keepMs = keepMs;
  }

  setTime(now) {
    this.#now = now;
    for (const [id, until] of this.#until) {
      if (until > now) break;
      this.#until.delete(id);
    }
  }

  /** Puts a frame on the air unless it was there before, and returns whether it is new. */
  pass(frame) {
    const id = createHash("sha256").update(frame).digest("latin1");
    if (this.#until.has(id)) return false;
    this.#until.set(id, this.#now + this.#keepMs);
    this.#outgoing.push(frame);
    return true;
  }

  takeOutgoing() {
    return this.#outgoing.splice(0);
  }
}
