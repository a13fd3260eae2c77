package org.debacl;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.PluginException;
import org.debacl.api.format.FileFormat;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.core.registry.Registry;
import org.debacl.core.registry.Service;
import org.debacl.core.registry.Step;

/** The components that can be named, built-in or from plugins. Safe to share between threads. */
public final class Components {
  final Registry registry;
  private final ClassLoader loader;

  private final List<ComponentProvider<?>> given;

  private Components(ClassLoader loader, List<ComponentProvider<?>> given) {
    this.loader = loader;
    this.given = given;
    this.registry = new Registry(loader, given);
  }

  /**
   * Returns those on the class path or module path, as this thread's context class loader sees it.
   */
  public static Components installed() {
    ClassLoader own = Components.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return new Components(context != null && seesFramework(context) ? context : own, List.of());
  }

  private static boolean seesFramework(ClassLoader loader) {
    try {
      return Class.forName(Components.class.getName(), false, loader) == Components.class;
    } catch (ClassNotFoundException unseen) {
      return false;
    }
  }

  /** Returns those that a class loader offers. It must see this library too. */
  public static Components from(ClassLoader loader) {
    return new Components(Objects.requireNonNull(loader), List.of());
  }

  /**
   * Returns these and the plugins in a directory's jars. Plugins run with the caller's rights. The
   * jars stay open while the result is in use; to close them at will, use {@link #from} with a
   * class loader of your own.
   *
   * @throws InvalidSettingException if the directory cannot be read or holds no jar
   * @throws PluginException if a jar is damaged
   */
  public Components withPlugins(Path directory) {
    List<Path> jars = new ArrayList<>();
    List<URL> urls = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.jar")) {
      files.forEach(jars::add);
      Collections.sort(jars);
      for (Path jar : jars) {
        requireReadable(jar);
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException unreadable) {
      throw new InvalidSettingException(
          "The plugins directory "
              + directory
              + " cannot be read. Name a directory that holds plugin jars.",
          unreadable);
    }
    if (jars.isEmpty()) {
      throw new InvalidSettingException(
          "The plugins directory "
              + directory
              + " holds no .jar file. Put the plugin's jar there.");
    }
    return new Components(new URLClassLoader(urls.toArray(new URL[0]), loader), given);
  }

  /**
   * Returns these and a provider that the caller has made, such as one with dependencies. It can be
   * named like any plugin, and wins over an installed one of its name.
   *
   * @throws InvalidSettingException if it implements no kind's provider interface
   */
  public Components with(ComponentProvider<?> provider) {
    if (Stream.of(Kind.values())
        .noneMatch(kind -> Service.of(kind).provider().isInstance(provider))) {
      throw new InvalidSettingException(
          provider.getClass().getName()
              + " provides no kind of component. Let it implement an interface such as PrunerProvider.");
    }
    return new Components(
        loader, Stream.concat(given.stream(), Stream.<ComponentProvider<?>>of(provider)).toList());
  }

  /** A class loader would pass over a damaged jar in silence. */
  private static void requireReadable(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
    } catch (IOException damaged) {
      throw new PluginException(
          "The plugin " + jar + " is not a readable jar. Replace or remove it.", damaged);
    }
  }

  /**
   * Returns the declarations of one kind, by name.
   *
   * @throws PluginException if a provider cannot be loaded, or two share a name
   */
  public List<Declaration> declarations(Kind kind) {
    return registry.declarations(kind);
  }

  /**
   * Returns the formats of data files, in the order that they are offered a file.
   *
   * @throws PluginException if one cannot be loaded
   */
  public List<FileFormat> formats() {
    return registry.formats();
  }

  /**
   * Returns the declaration with this name or alias.
   *
   * @throws InvalidSettingException if there is none; the message suggests near names
   */
  public Declaration declaration(Kind kind, String name) {
    return registry.find(kind, name).declaration();
  }

  /**
   * Creates a component by name, to wrap it or to chain it with the caller's own: {@code
   * create(Pruner.class, "size-merge:gamma=20")}.
   *
   * @throws InvalidSettingException if the name or an argument is unknown or out of range
   */
  public <T> T create(Class<T> type, String spec) {
    return Step.named(Service.kindOf(type), ComponentSpec.parse(spec), registry).component(type);
  }
}
