package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshaudit.crowd.internal.Movement.Leg;
import org.meshaudit.crowd.internal.Movement.Point;

/** Reads the movement files of ns-2, which are in metres and seconds. Heights are ignored. */
public final class SetdestFile {
  public static final int MAX_MEBIBYTES = 128;

  private static final int MAX_LINE = 1_000;
  private static final double MAX_VALUE = 1e7;
  private static final double FEET_PER_METRE = 1 / 0.3048;
  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\s\"“”]+");
  private static final Pattern NODE = Pattern.compile("\\\\?\\$node_?\\((\\d{1,9})\\)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?");
  private static final String FORMS =
      "expected '$node_(N) set X_ METRES' or '$ns_ at SECONDS \"$node_(N) setdest X Y SPEED\"'";

  /** With a speed it is a destination. Without, a jump along the axis that is not NaN. */
  private record Order(double seconds, double x, double y, double speed) {}

  private static final class Node {
    final int firstLine;
    final List<Order> orders = new ArrayList<>();
    double x = Double.NaN;
    double y = Double.NaN;

    Node(int firstLine) {
      this.firstLine = firstLine;
    }
  }

  private final String name;
  private final Map<Integer, Node> nodes = new TreeMap<>();
  private int line;

  private SetdestFile(String name) {
    this.name = name;
  }

  /** Throws {@link SettingsException} with the file's name and the line that is at fault. */
  public static Movement parse(String name, String text) {
    SetdestFile file = new SetdestFile(name);
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      file.line++;
      file.read(lines.next());
    }
    if (file.nodes.size() < 2) {
      throw new SettingsException(name + ": a crowd needs at least 2 nodes; " + FORMS);
    }
    List<List<Leg>> legs = new ArrayList<>();
    file.nodes.forEach((number, node) -> legs.add(file.legs(number, node)));
    return new Movement(legs);
  }

  private void read(String text) {
    String statement = text.contains("#") ? text.substring(0, text.indexOf('#')) : text;
    if (statement.length() > MAX_LINE) {
      throw fault("longer than the limit of " + FigureFormat.count(MAX_LINE) + " characters");
    }
    List<String> words =
        SEPARATORS
            .splitAsStream(statement.toLowerCase(Locale.ROOT).replaceFirst(";\\s*$", ""))
            .filter(word -> !word.isEmpty())
            .toList();
    boolean timed =
        words.size() > 3 && words.get(0).matches("\\$ns_?") && words.get(1).equals("at");
    List<String> command = timed ? words.subList(3, words.size()) : words;
    // setdest also writes the hop counts that ns-2's "god" knows.
    if (command.isEmpty() || command.get(0).matches("\\$god_?") || words.contains("god_")) {
      return;
    }
    Node node = node(command.get(0));
    double seconds = timed ? number("the time", words.get(2), 0) : 0;
    if (command.size() == 5 && command.get(1).equals("setdest")) {
      double speed = FEET_PER_METRE * number("the speed", command.get(4), 0);
      node.orders.add(new Order(seconds, feet(command.get(2)), feet(command.get(3)), speed));
    } else if (command.size() == 4 && command.get(1).equals("set")) {
      set(node, seconds, command.get(2), feet(command.get(3)));
    } else {
      throw fault(FORMS);
    }
  }

  private void set(Node node, double seconds, String axis, double feet) {
    if (!axis.matches("[xyz]_")) {
      throw fault("only X_, Y_ and Z_ can be set");
    }
    double x = axis.equals("x_") ? feet : Double.NaN;
    double y = axis.equals("y_") ? feet : Double.NaN;
    if (seconds == 0) {
      node.x = or(x, node.x);
      node.y = or(y, node.y);
    } else if (!axis.equals("z_")) {
      node.orders.add(new Order(seconds, x, y, Double.NaN));
    }
  }

  private List<Leg> legs(int number, Node node) {
    if (Double.isNaN(node.x) || Double.isNaN(node.y)) {
      line = node.firstLine;
      throw fault("node " + number + " has no starting place; set its X_ and Y_");
    }
    Point start = new Point(node.x, node.y);
    List<Leg> legs = new ArrayList<>(List.of(new Leg(0, start, start, 0)));
    node.orders.sort(Comparator.comparingDouble(Order::seconds));
    for (Order order : node.orders) {
      Point here = legs.get(legs.size() - 1).at(order.seconds());
      Point to = new Point(or(order.x(), here.x()), or(order.y(), here.y()));
      boolean jumps = Double.isNaN(order.speed());
      legs.add(new Leg(order.seconds(), jumps ? to : here, to, or(order.speed(), 0)));
    }
    return legs;
  }

  private Node node(String word) {
    Matcher matcher = NODE.matcher(word);
    if (!matcher.matches()) {
      throw fault(FORMS);
    }
    Node node = nodes.computeIfAbsent(Integer.valueOf(matcher.group(1)), key -> new Node(line));
    if (nodes.size() > Crowd.MAX_DEVICES) {
      throw fault("more nodes than the limit of " + FigureFormat.count(Crowd.MAX_DEVICES));
    }
    return node;
  }

  private double feet(String word) {
    return FEET_PER_METRE * number("a coordinate", word, -MAX_VALUE);
  }

  private double number(String what, String word, double least) {
    double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!(value >= least && value <= MAX_VALUE)) {
      throw fault(
          "%s must be a number from %s to %s, with a point for decimals"
              .formatted(what, FigureFormat.exact(least), FigureFormat.exact(MAX_VALUE)));
    }
    return value;
  }

  private static double or(double value, double ifNone) {
    return Double.isNaN(value) ? ifNone : value;
  }

  private SettingsException fault(String cause) {
    return new SettingsException(name + ", line " + line + ": " + cause);
  }
}
