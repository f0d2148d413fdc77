package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.List;

/** Where each device of a crowd goes, as straight legs at constant speed. Lengths are in feet. */
public record Movement(List<List<Leg>> legsByDevice) {
  /** From {@code startSeconds} a device heads from one point to another, and stops there. */
  public record Leg(double startSeconds, Point from, Point to, double feetPerSecond) {
    Point at(double seconds) {
      double length = from.distance(to);
      double done =
          length == 0 ? 1 : Math.min(1, (seconds - startSeconds) * feetPerSecond / length);
      return new Point(
          from.x() + done * (to.x() - from.x()), from.y() + done * (to.y() - from.y()));
    }
  }

  /** A place on the ground. */
  public record Point(double x, double y) {
    double distance(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private static final int SAMPLES = 16;

  /** Returns where a device is. Its legs are in order of time, and the first starts at 0. */
  Point at(int device, double seconds) {
    List<Leg> legs = legsByDevice.get(device);
    int begun = 0;
    for (int later = legs.size(); later - begun > 1; ) {
      int middle = (begun + later) >>> 1;
      if (legs.get(middle).startSeconds() <= seconds) {
        begun = middle;
      } else {
        later = middle;
      }
    }
    return legs.get(begun).at(seconds);
  }

  int devices() {
    return legsByDevice.size();
  }

  /** Estimates how many devices are within range of one, itself included. */
  double neighbours(double rangeFeet, int seconds) {
    long near = 0;
    for (int moment = 0; moment < SAMPLES; moment++) {
      List<Point> all = new ArrayList<>();
      for (int device = 0; device < devices(); device++) {
        all.add(at(device, (double) moment * seconds / SAMPLES));
      }
      for (int sample = 0; sample < SAMPLES; sample++) {
        Point here = all.get((sample * SAMPLES + moment) * devices() / (SAMPLES * SAMPLES));
        near += all.stream().filter(other -> here.distance(other) < rangeFeet).count();
      }
    }
    return (double) near / (SAMPLES * SAMPLES);
  }
}
