package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a single {@code .java} file in memory. */
final class SourcePlugin {
  private static final int LIMIT_MIB = 4;
  private static final int SHOWN_ERRORS = 10;

  private SourcePlugin() {}

  /** Returns the file's concrete classes: those at the top level, and public static members. */
  static List<Class<?>> classes(Plugin plugin) throws IOException {
    Map<String, ByteArrayOutputStream> compiled = compile(plugin, read(plugin));
    ClassLoader loader =
        new ClassLoader(PluginExit.loaderName(plugin), SourcePlugin.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream code = compiled.get(name);
            if (code == null) {
              throw new ClassNotFoundException(name);
            }
            return defineClass(name, code.toByteArray(), 0, code.size());
          }
        };
    return compiled.keySet().stream()
        .<Class<?>>map(name -> plugin.call("loading " + name, () -> loader.loadClass(name)))
        .filter(SourcePlugin::isOffered)
        .toList();
  }

  private static boolean isOffered(Class<?> type) {
    int modifiers = type.getModifiers();
    return !Modifier.isAbstract(modifiers)
        && (type.getEnclosingClass() == null
            || (type.isMemberClass()
                && Modifier.isPublic(modifiers)
                && Modifier.isStatic(modifiers)));
  }

  private static String read(Plugin plugin) throws IOException {
    if (Files.size(plugin.path()) > LIMIT_MIB << 20) {
      throw plugin.error("a source file may have at most " + LIMIT_MIB + " MiB. Build a jar.");
    }
    byte[] bytes = Files.readAllBytes(plugin.path());
    try {
      String text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw plugin.error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8.");
    }
  }

  /** Java source starts with a byte-order mark or with ASCII, so two bytes tell. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  private static Map<String, ByteArrayOutputStream> compile(Plugin plugin, String source)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw plugin.error("this Java has no compiler. Run meshaudit on a JDK, or pass a jar.");
    }
    Map<String, ByteArrayOutputStream> compiled = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of("-proc:none", "-sourcepath", "", "-cp", System.getProperty("java.class.path"));
    try (JavaFileManager files =
        intoMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8), compiled)) {
      List<JavaFileObject> unit = List.of(unit(plugin.path(), source));
      if (!compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, unit).call()) {
        throw plugin.error("it does not compile." + errors(plugin.path(), source, diagnostics));
      }
    } catch (IllegalStateException e) {
      throw plugin.error("the compiler gave up on it: " + e.getMessage());
    }
    return compiled;
  }

  private static JavaFileObject unit(Path path, String source) {
    return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }

      /** As with {@code java File.java}, the file need not be named after its class. */
      @Override
      public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager intoMemory(
      JavaFileManager standard, Map<String, ByteArrayOutputStream> compiled) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          JavaFileManager.Location location,
          String name,
          JavaFileObject.Kind kind,
          FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/compiled.class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return compiled.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  private static String errors(
      Path path, String source, DiagnosticCollector<JavaFileObject> diagnostics) {
    List<String> lines = source.lines().toList();
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .limit(SHOWN_ERRORS)
        .map(
            each -> {
              int line = (int) each.getLineNumber();
              String code = line < 1 || line > lines.size() ? "" : lines.get(line - 1).strip();
              return "\n"
                  + path.getFileName()
                  + ":"
                  + line
                  + ": "
                  + BridgeBreach.excerpt(each.getMessage(Locale.ROOT), 500)
                  + "\n  | "
                  + BridgeBreach.excerpt(code, 200);
            })
        .collect(Collectors.joining());
  }
}
