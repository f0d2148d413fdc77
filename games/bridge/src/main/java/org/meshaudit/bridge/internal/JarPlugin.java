package org.meshaudit.bridge.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Finds the classes that a jar registers with {@link ServiceLoader}. */
final class JarPlugin {
  private JarPlugin() {}

  /** Returns the jar's own providers of {@code services}, without making an instance of any. */
  static List<Class<?>> classes(Plugin plugin, List<Class<?>> services) throws IOException {
    try {
      new JarFile(plugin.path().toFile()).close();
    } catch (ZipException e) {
      throw plugin.error("it is neither a jar nor a .java file (" + e.getMessage() + ").");
    }
    // Never closed: the plugin loads classes for as long as the audit runs.
    ClassLoader loader =
        new URLClassLoader(
            PluginExit.loaderName(plugin),
            new URL[] {plugin.path().toUri().toURL()},
            JarPlugin.class.getClassLoader());
    return plugin.call(
        "reading META-INF/services",
        () ->
            services.stream()
                .flatMap(service -> ServiceLoader.load(service, loader).stream())
                .<Class<?>>map(ServiceLoader.Provider::type)
                .filter(type -> loader.equals(type.getClassLoader()))
                .distinct()
                .toList());
  }
}
