package org.meshaudit.cli;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the links in a folder's Markdown that lead to no file or heading in that folder. It uses
 * the JDK alone, so that {@code cli/shipping-test} can run it on the archive.
 */
public final class MarkdownLinks {
  private static final Set<String> GENERATED =
      Set.of(".git", "target", "node_modules", "meshaudit-out");
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|^ {0,3}\\[[^]^]+]: )\\s*(?:<([^>]*)>|([^)\\s]+))");
  private static final Pattern HEADING = Pattern.compile(" {0,3}#{1,6} +(.*?)[ #]*");

  private MarkdownLinks() {}

  public static void main(String[] args) throws IOException {
    List<String> dead = deadIn(Path.of(args[0]));
    dead.forEach(System.err::println);
    System.exit(dead.isEmpty() ? 0 : 1);
  }

  static List<String> deadIn(Path folder) throws IOException {
    Path root = folder.toRealPath();
    List<Path> pages = pages(root);
    List<String> dead = new ArrayList<>(pages.isEmpty() ? List.of("no Markdown") : List.of());
    for (Path page : pages) {
      List<String> lines = prose(page);
      for (int i = 0; i < lines.size(); i++) {
        Matcher link = LINK.matcher(lines.get(i).replaceAll("(`+).*?\\1", ""));
        while (link.find()) {
          String target = link.group(link.group(1) == null ? 2 : 1);
          if (!target.matches("[a-z]+:.*") && !leadsSomewhere(root, page, target)) {
            dead.add(root.relativize(page) + ":" + (i + 1) + ": " + target);
          }
        }
      }
    }
    return dead;
  }

  private static List<Path> pages(Path folder) throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry) && !GENERATED.contains(name)) {
          pages.addAll(pages(entry));
        } else if (name.endsWith(".md")) {
          pages.add(entry);
        }
      }
    }
    return pages;
  }

  private static boolean leadsSomewhere(Path root, Path page, String target) throws IOException {
    String[] parts =
        URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8).split("#", 2);
    Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
    return file.startsWith(root)
        && Files.exists(file)
        && (parts.length == 1
            || !file.toString().endsWith(".md")
            || anchors(file).contains(parts[1]));
  }

  /** Names headings as GitHub does. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String line : prose(page)) {
      Matcher heading = HEADING.matcher(line);
      if (heading.matches()) {
        String name =
            heading
                .group(1)
                .replaceAll("]\\([^)]*\\)", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
        int repeats = 0;
        while (!anchors.add(repeats == 0 ? name : name + "-" + repeats)) {
          repeats++;
        }
      }
    }
    return anchors;
  }

  /** Returns the lines, with those of fenced code left empty. */
  private static List<String> prose(Path page) throws IOException {
    List<String> lines = new ArrayList<>();
    boolean fenced = false;
    for (String line : Files.readAllLines(page)) {
      fenced ^= line.matches("\\s*(```|~~~)[^`]*");
      lines.add(fenced ? "" : line);
    }
    return lines;
  }
}
