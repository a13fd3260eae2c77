package org.debacl.checks;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lists the changes between two sets of jars that would break a user of the exported packages.
 * scripts/check-api runs it.
 */
public final class ApiComparison {
  /** Their Javadoc tells users not to implement them, so they may gain methods. */
  private static final Pattern FRAMEWORK_INTERFACES =
      Pattern.compile(
          "org.debacl.api.model.(ClusterSummary|Clustering|Model|Pipeline)"
              + "|org.debacl.api.spi.(Context|FitContext|Neighborhood|Neighbors|Neighbors.Subset)");

  private static final Set<JApiCompatibilityChangeType> GROWTH =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private ApiComparison() {}

  /** Takes the directories of the old and the new jars, and exits with 1 if something broke. */
  public static void main(String[] args) {
    List<String> breaks = breaks(Path.of(args[0]), Path.of(args[1]));
    breaks.forEach(System.out::println);
    System.out.println("Incompatible changes: " + breaks.size());
    System.exit(breaks.isEmpty() ? 0 : 1);
  }

  static List<String> breaks(Path oldJars, Path newJars) {
    ModuleFinder before = ModuleFinder.of(oldJars);
    ModuleFinder after = ModuleFinder.of(newJars);
    Set<String> promised = new TreeSet<>();
    Set<String> breaks = new TreeSet<>();
    for (ModuleReference module : before.findAll()) {
      String name = module.descriptor().name();
      Set<String> kept = after.find(name).map(now -> exports(now.descriptor())).orElse(Set.of());
      for (String exported : exports(module.descriptor())) {
        promised.add(exported);
        if (!kept.contains(exported)) {
          breaks.add(exported + ": no longer exported by " + name);
        }
      }
    }
    if (promised.isEmpty()) {
      throw new IllegalArgumentException("No jar in " + oldJars + " exports a package.");
    }

    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    // Third-party supertypes, such as Guice's Module, are not among the jars.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archives(before), archives(after))) {
      String name = type.getFullyQualifiedName();
      if (promised.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
        breaks.addAll(breaksIn(type));
      }
    }
    return List.copyOf(breaks);
  }

  /** Returns the packages open to everyone; for a jar without a descriptor, the one of its name. */
  static Set<String> exports(ModuleDescriptor module) {
    if (module.isAutomatic()) {
      return module.packages().contains(module.name()) ? Set.of(module.name()) : module.packages();
    }
    return module.exports().stream()
        .filter(exported -> !exported.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  private static List<String> breaksIn(JApiClass type) {
    String name = type.getFullyQualifiedName();
    IdentityHashMap<JApiCompatibility, String> parts = new IdentityHashMap<>();
    parts.put(type, name);
    parts.put(type.getSuperclass(), name);
    type.getInterfaces().forEach(implemented -> parts.put(implemented, name));
    type.getFields().forEach(field -> parts.put(field, name + "." + field.getName()));
    List<JApiBehavior> behaviors = new ArrayList<>(type.getConstructors());
    behaviors.addAll(type.getMethods());
    behaviors.removeIf(behavior -> !isOpenToUsers(behavior));
    for (JApiBehavior behavior : behaviors) {
      String place = name + "." + behavior.getName() + parameters(behavior);
      parts.put(behavior, place);
      behavior.getParameters().forEach(parameter -> parts.put(parameter, place));
      if (behavior instanceof JApiMethod method) {
        parts.put(method.getReturnType(), place);
      }
    }

    boolean mayGrow = FRAMEWORK_INTERFACES.matcher(name).matches() || couldNotBeExtended(type);
    List<String> breaks = new ArrayList<>();
    parts.forEach(
        (part, place) -> {
          for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
            boolean isCompatible = change.isBinaryCompatible() && change.isSourceCompatible();
            if (!isCompatible && !(mayGrow && GROWTH.contains(change.getType()))) {
              breaks.add(place + ": " + change.getType());
            }
          }
        });
    return breaks;
  }

  private static boolean isOpenToUsers(JApiBehavior behavior) {
    return isOpen(behavior.getAccessModifier().getOldModifier())
        || isOpen(behavior.getAccessModifier().getNewModifier());
  }

  private static boolean isOpen(Optional<AccessModifier> access) {
    return access
        .filter(Set.of(AccessModifier.PUBLIC, AccessModifier.PROTECTED)::contains)
        .isPresent();
  }

  /** No user has a subclass of a class whose constructors were all closed to them. */
  private static boolean couldNotBeExtended(JApiClass type) {
    return type.getOldClass().filter(old -> !old.isInterface()).isPresent()
        && type.getConstructors().stream()
            .noneMatch(constructor -> isOpen(constructor.getAccessModifier().getOldModifier()));
  }

  private static String parameters(JApiBehavior behavior) {
    return behavior.getParameters().stream()
        .map(JApiParameter::getType)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static List<JApiCmpArchive> archives(ModuleFinder jars) {
    return jars.findAll().stream()
        .map(module -> new JApiCmpArchive(new File(module.location().orElseThrow()), "0"))
        .toList();
  }
}
