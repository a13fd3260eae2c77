package org.debacl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComponentsTest {
  @TempDir Path plugins;

  /** A plugin that only the jar of this test announces. */
  public static final class Roots implements LabelerProvider {
    private static final Parameter<String> FAULT =
        Parameter.choice("fault", "Fails | on purpose.", "none", "bug", "memory")
            .withDefault("none");

    @Override
    public Declaration declaration() {
      return Declaration.of("roots", "Every root.", FAULT);
    }

    @Override
    public Labeler create(Arguments arguments) {
      return (tree, context) ->
          switch (arguments.get(FAULT)) {
            case "bug" -> throw new IllegalStateException("on purpose");
            case "memory" -> throw new OutOfMemoryError("Java heap space");
            default -> Selection.of(tree.roots());
          };
    }
  }

  @BeforeEach
  void writePlugin() throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(plugins.resolve("roots.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + LabelerProvider.class.getName()));
      jar.write(Roots.class.getName().getBytes(UTF_8));
    }
  }

  private Outcome clusterWith(String labeler, Path model) {
    return piped(
        Fixtures.blobsCsv(),
        "cluster",
        "-",
        "--k=8",
        "--plugins",
        plugins,
        "--labeler",
        labeler,
        "--save",
        model);
  }

  @Test
  void theReferencePageIsCurrent() {
    assertThat(Fixtures.ROOT.resolve("docs/components.md"))
        .as("Regenerate it: ./debacl components --format markdown > docs/components.md")
        .usingCharset(UTF_8)
        .hasContent(debacl("components", "--format", "markdown").succeeded().out());
  }

  @Test
  void listsOneKind() {
    assertThat(debacl("components", "pruner").succeeded().out())
        .contains("size-merge", "gamma", "required")
        .doesNotContain("euclidean");
  }

  @Test
  void listsAPluginsParametersAndDefaults() {
    assertThat(debacl("components", "--plugins", plugins).succeeded().out())
        .contains("roots: Every root.", "one of none, bug, memory; default none");
    assertThat(debacl("components", "--plugins", plugins, "--format=markdown").out())
        .contains("| `none` | Fails \\| on purpose. |");
  }

  @Test
  void aModelFromAPluginPredictsWithoutIt() {
    Path model = plugins.resolve("model.json");
    Outcome fitted = clusterWith("roots", model);
    assertThat(fitted.column("cluster")).containsOnly("0", "1", "2");
    assertThat(piped(Fixtures.blobsCsv(), "predict", model, "-").out()).isEqualTo(fitted.out());
  }

  @Test
  void namesAPluginThatThrows() {
    clusterWith("roots:fault=bug", plugins.resolve("model.json"))
        .failedWith(1, "'roots'", "on purpose");
  }

  @Test
  void explainsAFullHeap() {
    clusterWith("roots:fault=memory", plugins.resolve("model.json"))
        .failedWith(1, "ran out of memory", "JAVA_OPTS=-Xmx");
  }
}
