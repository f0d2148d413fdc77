// Runs epidemic-broadcast-trees, which is made for connections, over broadcasts. A device announces
// its vector clock. Each announcement that is heard starts a stream to that neighbour anew, and the
// library decides what the neighbour is sent, then and as more is appended.
import EBT from "epidemic-broadcast-trees";
import v3 from "epidemic-broadcast-trees/v3.js";

const NEIGHBOURS = 8;
const CATCH_UP = 16;

export class Gossip {
  #feeds;
  #ebt;
  #air;
  #neighbours = new Set();
  #reads = [];
  #outgoing = new Set();

  /** `feeds` holds a list for each followed id. `append` adds to one, if the message is valid. */
  constructor(id, feeds, append) {
    this.#feeds = feeds;
    // The library would start a timer on the wall clock, which only moves feeds between connections.
    const { setInterval } = globalThis;
    globalThis.setInterval = () => ({});
    this.#ebt = EBT({
      id,
      getClock: (peer, done) => done(null, {}),
      setClock() {},
      getAt: (wanted, done) => this.#reads.push({ ...wanted, done }),
      // An error would block the peer, and anyone can send in a peer's name here.
      append: (message) => append(message) && this.#ebt.onAppend(message),
    });
    globalThis.setInterval = setInterval;
    for (const [feed, messages] of feeds) {
      if (messages.length > 0) this.#ebt.state.clock[feed] = messages.length;
      this.follow(feed);
    }
    this.#air = this.#ebt.createStream("air", 3, false);
  }

  follow(feed) {
    this.#ebt.request(feed, true);
  }

  /** Nobody may have asked for it yet, so a device's own message goes out at once. */
  publish(message) {
    this.#outgoing.add(message);
    this.#ebt.onAppend(message);
  }

  announce() {
    const notes = [...this.#feeds].map(([feed, { length }]) => [feed, v3.note(length, true)]);
    this.#outgoing.add({ peer: this.#ebt.id, clock: Object.fromEntries(notes) });
  }

  hear(value) {
    if (this.#feeds.has(value?.author) && Number.isInteger(value.sequence)) {
      if (value.sequence > 0 && value.content) this.#air.write(value);
    } else if (/^@.{44}\.ed25519$/.test(value?.peer) && value.clock) {
      const notes = Object.entries(value.clock).filter(([feed]) => this.#feeds.has(feed));
      this.#meet(String(value.peer), Object.fromEntries(notes));
    }
  }

  takeOutgoing() {
    const values = [...this.#outgoing];
    this.#outgoing.clear();
    return values;
  }

  #meet(peer, notes) {
    this.#neighbours.delete(peer);
    this.#neighbours.add(peer);
    if (this.#neighbours.size > NEIGHBOURS) {
      const [oldest] = this.#neighbours;
      this.#neighbours.delete(oldest);
      this.#ebt.streams[oldest].end();
    }
    const stream = this.#ebt.createStream(peer, 3, true);
    stream.pipe({ write: (value) => value.author && this.#outgoing.add(value), end() {} });
    stream.write(notes);
    for (let i = 0; i < Math.min(CATCH_UP, this.#reads.length); i++) {
      const { id, sequence, done } = this.#reads[i];
      const message = this.#feeds.get(id)[sequence - 1];
      if (message) done(null, message);
    }
    this.#reads = [];
  }
}
