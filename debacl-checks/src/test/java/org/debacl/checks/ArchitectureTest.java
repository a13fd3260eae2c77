package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.debacl.api.model.Model;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.FitContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules between modules and packages. {@link Part} lists what each module may use. */
class ArchitectureTest {
  private static final Set<String> EXPORTED = new TreeSet<>();
  private static final Set<String> JDK = new TreeSet<>();
  private static JavaClasses all;

  @BeforeAll
  static void importClasses() throws IOException {
    List<URL> locations = new ArrayList<>();
    for (Part part : Part.values()) {
      locations.add(part.location().toUri().toURL());
      EXPORTED.addAll(part.exports());
    }
    all = new ClassFileImporter().importUrls(locations);
    ModuleFinder.ofSystem().findAll().stream()
        .filter(module -> module.descriptor().name().matches("java\\..*|jdk.incubator.vector"))
        .forEach(module -> JDK.addAll(ApiComparison.exports(module.descriptor())));
  }

  @Test
  void everyPublishedModuleIsCheckedAndInTheBom() throws IOException {
    List<String> parts = Stream.of(Part.values()).map(Part::toString).toList();

    assertThat(modulesIn("pom.xml", "module"))
        .filteredOn(name -> !Set.of("bom", "bench", "checks").contains(name))
        .containsExactlyInAnyOrderElementsOf(parts);
    assertThat(modulesIn("debacl-bom/pom.xml", "artifactId"))
        .filteredOn(name -> !Set.of("parent", "bom").contains(name))
        .containsExactlyInAnyOrderElementsOf(
            parts.stream().filter(name -> !name.equals("spark-cli")).toList());
  }

  @ParameterizedTest
  @EnumSource(Part.class)
  void usesOnlyWhatItMay(Part part) {
    Stream<String> forbidden =
        classesOf(part)
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> !mayUse(part, use.getTargetClass().getBaseComponentType()))
            .map(Dependency::getDescription);

    assertThat(forbidden).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      value = Part.class,
      names = {"SPARK", "SPARK_CLI"})
  void sparkReachesCoreThroughOnePackage(Part part) {
    assertThat(
            classesOf(part)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                .filter(name -> name.startsWith("org.debacl.core."))
                .distinct())
        .containsExactly("org.debacl.core.shared");
  }

  @Test
  void everyClassIsUnderItsModulesPackage() {
    assertThat(all)
        .allSatisfy(
            type ->
                assertThat(Part.values())
                    .filteredOn(part -> isIn(part, type))
                    .singleElement()
                    .satisfies(
                        part ->
                            assertThat(type.getSource().orElseThrow().getUri().toString())
                                .contains("debacl-" + part)));
  }

  @Test
  void packagesHaveNoCycles() {
    // A model is made of components, and yet a component may ask for a model of some of its rows.
    SlicesRuleDefinition.slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(FitContext.class, Model.class)
        .check(all);
  }

  @Test
  void exportedSignaturesMentionOnlyExportedTypes() {
    assertThat(leaks(EXPORTED)).isEmpty();
  }

  @Test
  void aLeakIsSeenEvenInATypeArgument() {
    assertThat(leaks(Set.of("org.debacl.api.spi")))
        .anyMatch(leak -> leak.matches(".*Pruner.survivors.* mentions org.debacl.api.tree.Node"));
  }

  /** The jars of Parquet and of Spark cannot share a module path. */
  @ParameterizedTest
  @EnumSource(
      value = Part.class,
      names = {"PARQUET", "SPARK", "SPARK_CLI", "TESTKIT"},
      mode = EnumSource.Mode.EXCLUDE)
  void descriptorAndServiceFilesListTheSameProviders(Part part) {
    assertThat(part.descriptor()).as("module-info.java of debacl-%s", part).isPresent();
    Map<String, Set<String>> provided = new TreeMap<>();
    for (ModuleDescriptor.Provides provides : part.descriptor().orElseThrow().provides()) {
      provided.put(provides.service(), Set.copyOf(provides.providers()));
    }

    assertThat(part.serviceFiles()).isEqualTo(provided);
  }

  @ParameterizedTest
  @EnumSource(Part.class)
  void everyProviderIsRegistered(Part part) {
    Stream<String> providers =
        classesOf(part)
            .filter(type -> type.isAssignableTo(ComponentProvider.class))
            .filter(
                type ->
                    !type.isInterface()
                        && !type.isAnonymousClass()
                        && !type.getModifiers().contains(JavaModifier.ABSTRACT))
            .map(JavaClass::getName);

    assertThat(part.serviceFiles().values().stream().flatMap(Set::stream).toList())
        .containsAll(providers.toList());
  }

  private static boolean mayUse(Part part, JavaClass type) {
    if (isOurs(type)) {
      return isIn(part, type) || part.modules.stream().anyMatch(module -> isIn(module, type));
    }
    return isStandard(type)
        || part.libraries.stream().anyMatch(library -> type.getName().startsWith(library + "."));
  }

  private static List<String> leaks(Set<String> exported) {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : all) {
      if (isVisible(type, exported)) {
        List<JavaType> header = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(header::add);
        header.addAll(type.getTypeParameters());
        header.forEach(
            part -> note(type.getName(), part.getAllInvolvedRawTypes(), exported, leaks));
        for (JavaMember member : type.getMembers()) {
          if (isPublicOrProtected(member.getModifiers())) {
            note(member.getFullName(), member.getAllInvolvedRawTypes(), exported, leaks);
          }
        }
      }
    }
    return leaks;
  }

  private static void note(
      String place, Set<JavaClass> types, Set<String> exported, List<String> leaks) {
    for (JavaClass type : types) {
      // The Guice and Spark modules exist to speak those libraries' types, and charts are XChart's.
      boolean isIntegration =
          type.getName()
              .matches("(com.google.inject|org.apache.spark|org.knowm.xchart|org.junit)\\..*");
      if (!isStandard(type) && !isIntegration && !isVisible(type, exported)) {
        leaks.add(place + " mentions " + type.getName());
      }
    }
  }

  private static boolean isVisible(JavaClass type, Set<String> exported) {
    return exported.contains(type.getPackageName())
        && isPublicOrProtected(type.getModifiers())
        && type.getEnclosingClass().map(outer -> isVisible(outer, exported)).orElse(true);
  }

  private static boolean isPublicOrProtected(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isStandard(JavaClass type) {
    return type.isPrimitive()
        || JDK.contains(type.getPackageName())
        || type.getName().startsWith("org.jspecify.");
  }

  private static boolean isOurs(JavaClass type) {
    return type.getName().startsWith("org.debacl.");
  }

  private static boolean isIn(Part part, JavaClass type) {
    return type.getName().startsWith(part.topPackage() + ".")
        || (part == Part.CORE && type.getPackageName().equals("org.debacl"));
  }

  private static Stream<JavaClass> classesOf(Part part) {
    return all.stream().filter(type -> isIn(part, type));
  }

  private static List<String> modulesIn(String pom, String element) throws IOException {
    return Pattern.compile("<" + element + ">debacl-([a-z-]+)<")
        .matcher(Files.readString(Build.ROOT.resolve(pom)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
