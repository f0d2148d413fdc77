package org.meshaudit.crowd.internal;

/** What lies between the relays: their radios and the air. */
interface Medium {
  /** Is told what happens on the air. */
  interface Observer {
    void sent(AirFrame frame);

    void received(int device, AirFrame frame);
  }

  /** Hands a frame to its sender's radio at the start of a step. A full queue drops it. */
  void queue(int step, AirFrame frame);

  /** Lets that step pass. */
  void play(int step, Topology topology, Observer observer);
}
