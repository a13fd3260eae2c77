package org.debacl.core.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.PluginException;
import org.debacl.api.format.FileFormat;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.ComponentProvider;
import org.jspecify.annotations.Nullable;

/** The providers that one class loader offers. Each kind is loaded when first asked for. */
public final class Registry {
  private final ClassLoader loader;
  private final List<ComponentProvider<?>> given;
  private @Nullable List<FileFormat> formats;
  private final Map<Kind, Map<String, Entry>> byKind = new EnumMap<>(Kind.class);

  /** Looks for providers with this class loader, and prefers the given ones to them. */
  public Registry(ClassLoader loader, List<ComponentProvider<?>> given) {
    this.given = given;
    this.loader = loader;
  }

  /**
   * A provider with what it declared.
   *
   * @param provider creates the component
   * @param declaration the provider's name and parameters
   * @param blame names the provider in errors
   */
  public record Entry(ComponentProvider<?> provider, Declaration declaration, Blame blame) {}

  /** Returns the declarations of one kind, by name. */
  public List<Declaration> declarations(Kind kind) {
    return entries(kind).values().stream()
        .map(Entry::declaration)
        .distinct()
        .sorted(Comparator.comparing(Declaration::name))
        .toList();
  }

  /**
   * Returns the provider with this name or alias.
   *
   * @throws InvalidSettingException if there is none
   */
  public Entry find(Kind kind, String name) {
    Map<String, Entry> entries = entries(kind);
    Entry entry = entries.get(name);
    if (entry != null) {
      return entry;
    }
    if (name.equals(ComponentSpec.CUSTOM.name())) {
      throw new InvalidSettingException(
          "The "
              + kind
              + " was given as a Java object, which settings cannot hold. Give that object again, or name another "
              + kind
              + ".");
    }
    List<String> near = SimilarNames.near(name, entries.keySet());
    throw new InvalidSettingException(
        "Unknown "
            + kind
            + " '"
            + name
            + "'. "
            + (near.isEmpty()
                ? "If it comes from a plugin or an optional module, add that jar."
                : "Did you mean " + String.join(" or ", near) + "?")
            + " Known: "
            + String.join(", ", declarations(kind).stream().map(Declaration::name).toList())
            + ".");
  }

  private synchronized Map<String, Entry> entries(Kind kind) {
    Map<String, Entry> entries = byKind.get(kind);
    if (entries == null) {
      entries = new TreeMap<>();
      try {
        for (ComponentProvider<?> provider :
            ServiceLoader.load(Service.of(kind).provider(), loader)) {
          register(kind, provider, entries);
        }
      } catch (ServiceConfigurationError | LinkageError broken) {
        throw unloadable(kind.toString(), Service.of(kind).provider(), broken);
      }
      Map<String, Entry> own = new TreeMap<>();
      for (ComponentProvider<?> provider : given) {
        if (Service.of(kind).provider().isInstance(provider)) {
          register(kind, provider, own);
        }
      }
      entries.values().removeIf(installed -> own.containsKey(installed.declaration().name()));
      entries.putAll(own);
      byKind.put(kind, entries);
    }
    return entries;
  }

  /** Returns the file formats, those of plugins first. */
  public synchronized List<FileFormat> formats() {
    if (formats == null) {
      List<FileFormat> plugins = new ArrayList<>();
      List<FileFormat> builtIn = new ArrayList<>();
      try {
        for (FileFormat format : ServiceLoader.load(FileFormat.class, loader)) {
          (format.getClass().getName().startsWith("org.debacl.") ? builtIn : plugins).add(format);
        }
      } catch (ServiceConfigurationError | LinkageError broken) {
        throw unloadable("file format", FileFormat.class, broken);
      }
      plugins.addAll(builtIn);
      formats = List.copyOf(plugins);
    }
    return formats;
  }

  private PluginException unloadable(String kind, Class<?> service, Error broken) {
    return new PluginException(
        "A "
            + kind
            + " plugin cannot be loaded"
            + Origins.unloadable(service, loader).map(origin -> " (" + origin + ")").orElse("")
            + ": "
            + broken.getMessage()
            + (broken.getCause() == null ? "" : " (" + broken.getCause() + ")")
            + ". Repair or remove its jar.",
        broken);
  }

  private static void register(
      Kind kind, ComponentProvider<?> provider, Map<String, Entry> entries) {
    String className = provider.getClass().getName();
    Blame unnamed = Blame.of("The " + kind + " provider " + className, provider.getClass());
    Declaration declaration = unnamed.call(provider::declaration);
    Entry entry =
        new Entry(
            provider,
            declaration,
            Blame.of(
                "The " + kind + " '" + declaration.name() + "' (" + className + ")",
                provider.getClass()));
    List<String> names = new ArrayList<>(declaration.aliases());
    names.add(declaration.name());
    for (String name : names) {
      if (name.equals(ComponentSpec.CUSTOM.name())) {
        throw unnamed.broke("the name '" + name + "' is reserved");
      }
      Entry rival = entries.put(name, entry);
      if (rival != null) {
        throw new PluginException(
            "Two providers offer the "
                + kind
                + " '"
                + name
                + "': "
                + Origins.describe(rival.provider().getClass())
                + " and "
                + Origins.describe(provider.getClass())
                + ". Remove or rename one.");
      }
    }
  }
}
