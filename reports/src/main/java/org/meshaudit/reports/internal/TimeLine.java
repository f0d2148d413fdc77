package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meshaudit.games.Verdict;

/** The tracks along which devices could be followed, the most telling first. */
public record TimeLine(List<Track> tracks) {
  public static final TimeLine NONE = new TimeLine(List.of());

  /** A page with more is slow to draw and no easier to read. */
  private static final int MAX_TRACKS = 40;

  private static final int MAX_STRETCHES = 200;
  private static final int MAX_TICKS = 6;

  /** The width of a letter in the page's type, as a share of the line's least width. */
  private static final double LETTER_SHARE = 0.008;

  private static final int FEWEST_LETTERS = 5;

  /** One device. */
  public record Track(Verdict tone, String title, String evidence, List<Stretch> stretches) {
    public double from() {
      return stretches.stream().mapToDouble(Stretch::from).min().orElse(0);
    }

    public double to() {
      return stretches.stream().mapToDouble(Stretch::to).max().orElse(0);
    }

    /** Returns the stretches in rows, so that those which overlap are drawn apart. */
    public List<List<Stretch>> lanes() {
      List<List<Stretch>> lanes = new ArrayList<>();
      for (Stretch stretch : stretches.subList(0, Math.min(stretches.size(), MAX_STRETCHES))) {
        lanes.stream()
            .filter(lane -> lane.get(lane.size() - 1).to() <= stretch.from())
            .findFirst()
            .ifPresentOrElse(
                lane -> lane.add(stretch), () -> lanes.add(new ArrayList<>(List.of(stretch))));
      }
      return lanes;
    }
  }

  /** The time under one address, in seconds from the start of the line. */
  public record Stretch(String label, double from, double to) {}

  public List<Track> shown() {
    return tracks.subList(0, Math.min(tracks.size(), MAX_TRACKS));
  }

  public boolean isCut() {
    return tracks.size() > MAX_TRACKS
        || tracks.stream().anyMatch(track -> track.stretches().size() > MAX_STRETCHES);
  }

  /** Returns the axis that holds every track that is shown. */
  public Seconds axis() {
    return new Seconds(Math.max(1, shown().stream().mapToDouble(Track::to).max().orElse(0)));
  }

  /** An axis from 0 to {@code length}. */
  public record Seconds(double length) {
    public String percent(double seconds) {
      return String.format(Locale.ROOT, "%.2f%%", 100 * seconds / length);
    }

    /** Returns the width of a stretch, which is never too thin to see. */
    public String width(Stretch stretch) {
      return percent(Math.max(stretch.to() - stretch.from(), length / 400));
    }

    /** Returns as much of its label as fits on a stretch. */
    public String label(Stretch stretch) {
      int room = (int) ((stretch.to() - stretch.from()) / length / LETTER_SHARE);
      if (room >= stretch.label().length()) {
        return stretch.label();
      }
      return room > FEWEST_LETTERS ? stretch.label().substring(0, room - 1) + "…" : "";
    }

    /** Returns multiples of 1, 2 or 5 times a power of ten. */
    public List<Long> ticks() {
      long step = 1;
      for (int i = 0; length / step > MAX_TICKS; i++) {
        step = i % 3 == 1 ? step * 5 / 2 : step * 2;
      }
      List<Long> ticks = new ArrayList<>();
      for (long tick = 0; tick <= length; tick += step) {
        ticks.add(tick);
      }
      return ticks;
    }
  }
}
