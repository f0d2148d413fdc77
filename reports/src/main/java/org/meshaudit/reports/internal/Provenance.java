package org.meshaudit.reports.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.meshaudit.games.internal.BadInputException;

/**
 * Where the audited code came from. A target's command line is left out, and so is any hash of it:
 * it may hold a password, and a hash would let a reader test guesses.
 *
 * @param description what a target in Java says of itself
 * @param label the user's name for the build, such as a commit; may be empty
 * @param build a hash of the program files that a command names; may be empty
 * @param resumptions how often the audit was stopped and taken up again
 */
public record Provenance(
    Source source,
    String description,
    String label,
    List<Plugin> plugins,
    String build,
    int resumptions) {
  /** For an audit that a program ran, without the command line. */
  public static final Provenance LIBRARY = new Provenance(Source.LIBRARY, "", "", List.of());

  public Provenance(Source source, String description, String label, List<Plugin> plugins) {
    this(source, description, label, plugins, "", 0);
  }

  public Provenance resumed(int times) {
    return new Provenance(source, description, label, plugins, build, times);
  }

  /** How the target reached the audit. */
  public enum Source {
    BUILT_IN,
    PLUGIN,
    COMMAND,
    LIBRARY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A plugin's file name, without its folder, and the SHA-256 of its content. */
  public record Plugin(String file, String sha256) {
    public static Plugin of(Path path) {
      try (InputStream in = Files.newInputStream(path)) {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return new Plugin(
            String.valueOf(path.getFileName()), HexFormat.of().formatHex(digest.digest()));
      } catch (IOException e) {
        throw new BadInputException("Cannot read " + path + ": " + WholeFile.why(e) + ".", e);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every JDK has SHA-256", e);
      }
    }
  }

  /** Returns the version of meshaudit, from the manifest of its jar. */
  public static String toolVersion() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
