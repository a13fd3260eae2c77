package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the installed command as a process. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static Installation installation;

  @TempDir Path directory;
  private Child child;
  private String labels;

  @BeforeAll
  static void install(@TempDir Path parent) throws Exception {
    installation = Installation.unpack(parent);
  }

  @BeforeEach
  void writeData() throws Exception {
    child = installation.in(directory);
    Path data = Fixtures.write(directory.resolve("my data.csv"), Fixtures.blobsCsv());
    labels = Outcome.debacl("cluster", data).succeeded().out();
  }

  /** JUnit warns of a link that leads out of its directory. */
  @AfterEach
  void removeLink() throws Exception {
    Files.delete(directory.resolve("debacl"));
  }

  private Outcome clusterWith(String javaOptions) throws Exception {
    return child.with("JAVA_OPTS", javaOptions).shell("./debacl cluster 'my data.csv'").succeeded();
  }

  @Test
  void holdsLaunchersCompletionAndExamples() throws Exception {
    for (String file :
        new String[] {"bin/debacl.cmd", "completion/debacl.bash", "examples/crater.csv"}) {
      assertThat(installation.home().resolve(file)).isNotEmptyFile();
    }
    assertThat(child.shell("./debacl --version").out())
        .isEqualTo("debacl " + Installation.VERSION + "\n");
  }

  @Test
  void parquetIsLoadedFromItsOwnDirectory() throws Exception {
    child.shell("./debacl cluster 'my data.csv' --append -o data.parquet").succeeded();
    Outcome again = child.shell("./debacl cluster data.parquet --columns x,y").succeeded();
    assertThat(again.out()).isEqualTo(labels);
    assertThat(again.err()).doesNotContain("SLF4J");
    assertThat(installation.home().resolve("lib"))
        .isDirectoryNotContaining("glob:**/*{parquet-,jts,slf4j,aircompressor}*.jar");
  }

  @Test
  void aGermanLocaleChangesNothing() throws Exception {
    Outcome german = clusterWith("-Duser.language=de -Duser.country=DE");
    assertThat(german.out()).isEqualTo(labels);
    assertThat(german.err()).isEqualTo(clusterWith("").err()).doesNotContain("\r");
  }

  @Test
  void opensAnAccentedNameInAPlainLocale() throws Exception {
    String script =
        "name=$(printf 'gr\\303\\274n.csv'); cp my*.csv $name; ./debacl cluster $name; rm $name";
    assertThat(child.with("LC_ALL", "C").shell(script).succeeded().out()).isEqualTo(labels);
  }

  @Test
  void theUsersCollectorAndHeapWin() throws Exception {
    Outcome outcome = clusterWith("-XX:+UseSerialGC -Xmx64m -Xlog:gc,gc+init:stderr");
    assertThat(outcome.err()).contains("Using Serial", "Heap Max Capacity: 64M");
    assertThat(outcome.out()).isEqualTo(labels);
  }

  @Test
  void aHeapSizeInTheToolOptionsWins() throws Exception {
    child.with("JAVA_TOOL_OPTIONS", "-Xmx64m");
    assertThat(clusterWith("-Xlog:gc+init:stderr").err()).contains("Heap Max Capacity: 64M");
  }

  @Test
  void namesAMistypedJavaOption() throws Exception {
    Outcome outcome = child.with("JAVA_OPTS", "-XX:+UseSerailGC").shell("./debacl --version");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("JAVA_OPTS", "UseSerailGC");
  }

  @Test
  void aSmallJobHasNoIncubatorWarning() throws Exception {
    assertThat(clusterWith("").err()).doesNotContain("incubator");
  }

  @Test
  void runsALargeJobWithoutTheVectorModule() throws Exception {
    Path bin = Files.createDirectories(directory.resolve("runtime/bin"));
    Files.writeString(
            bin.resolve("java"),
            """
        #!/bin/sh
        case "$*" in *jdk.incubator.vector*) exit 1 ;; esac
        exec '%s/bin/java' --limit-modules java.se,jdk.unsupported "$@"
        """
                .formatted(System.getProperty("java.home")))
        .toFile()
        .setExecutable(true);
    child
        .with("JAVA_HOME", bin.getParent())
        .with("DEBACL_CACHE", directory.resolve("my data.csv/cache"));
    assertThat(child.shell("./debacl cluster - < 'my data.csv'").succeeded().out()).isNotEmpty();
  }

  @Test
  void startsFromTheArchiveAndLoadsNoUnusedLibrary() throws Exception {
    Files.write(directory.resolve("wide.npy"), ClassArchiveJobs.npy(ClassArchiveJobs.MANY_COLUMNS));
    child.with("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    child.shell("./debacl cluster wide.npy").succeeded();
    List<String> loaded = Files.readAllLines(directory.resolve("classes.log"));
    // The JDK's own archive lacks the Vector API, so this is ours.
    assertThat(loaded.stream().filter(line -> line.contains("] jdk.incubator.vector.Vector ")))
        .singleElement()
        .asString()
        .endsWith("shared objects file");
    String unused = ".*\\] (tools.jackson|org.dhatim|org.knowm|org.apache|org.ejml|java.awt)\\..*";
    assertThat(loaded.stream().filter(line -> line.matches(unused))).isEmpty();
    assertThat(loaded.stream().filter(line -> line.contains("] org.debacl.plot."))).isEmpty();
  }

  @Test
  void anEmbeddingIsTheSameToTheLastBitWithScalarKernels() throws Exception {
    Files.copy(Fixtures.ROOT.resolve("examples/topics.npy"), directory.resolve("topics.npy"));
    String fit = "./debacl tree topics.npy --transform embed:metric=cosine,search=approximate";
    child.with("JAVA_OPTS", "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=4");
    child.shell(fit + " --save vector.json").succeeded();
    // The kernels are scalar where the optimizing compiler is off.
    child.with("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    child.shell(fit + " --threads 1 --save scalar.json").succeeded();
    assertThat(directory.resolve("scalar.json"))
        .hasSameBinaryContentAs(directory.resolve("vector.json"));
  }

  @Test
  void runsWithoutAPlaceForTheArchive() throws Exception {
    child.with("DEBACL_CACHE", directory.resolve("my data.csv/cache"));
    assertThat(clusterWith("").out()).isEqualTo(labels);
  }

  @Test
  void namesAWrongJavaHome() throws Exception {
    child.with("JAVA_HOME", directory).shell("./debacl --version").failedWith(1, "JAVA_HOME");
  }

  @Test
  void namesAJavaThatIsTooOld() throws Exception {
    Path java = Files.createDirectory(directory.resolve("bin")).resolve("java");
    Fixtures.write(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2");
    child
        .with("JAVA_HOME", directory)
        .shell("chmod +x bin/java; ./debacl -V")
        .failedWith(1, "older than Java 17");
  }

  @Test
  void aReaderMayStopEarly() throws Exception {
    Fixtures.writeNpy(directory.resolve("many.npy"), 20_000, 20_000);
    Outcome outcome =
        child.shell("{ ./debacl cluster many.npy; echo \"exit $?\" >&2; } | head -n 1");
    assertThat(outcome.out()).isEqualTo("row,cluster,foreground,node,mass\n");
    assertThat(outcome.err()).endsWith("exit 0\n").doesNotContain("Error");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void reportsAFullDisk() throws Exception {
    child.shell("./debacl cluster my*.csv >/dev/full").failedWith(1, "could not be written");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsTheFileBehindStandardInput() throws Exception {
    child.shell("./debacl cluster - -o 'my data.csv' <'my data.csv'").failedWith(2, "overwrite");
  }

  @Test
  void refusesAtOnceWhatASmallHeapCannotHold() throws Exception {
    Fixtures.writeNpy(directory.resolve("to-fit.npy"), 500_000, 500_000);
    Fixtures.writeNpy(directory.resolve("to-read.npy"), 3_000_000, 3_000_000);
    child.with("JAVA_OPTS", "-Xmx40m");
    child.shell("./debacl tree to-fit.npy").failedWith(1, "tree of 500000 rows needs", "-Xmx");
    child.shell("./debacl tree to-read.npy").failedWith(1, "Reading to-read.npy needs", "-Xmx");
  }

  @Test
  void refusesACsvFileThatASmallHeapCannotHold() throws Exception {
    Random random = new Random(7);
    Iterable<String> lines =
        Stream.generate(() -> random.nextInt(1000) + "," + random.nextInt(1000))
            .limit(3_000_000)
            .toList();
    Files.write(directory.resolve("long.csv"), lines);
    child.with("JAVA_OPTS", "-Xmx40m").shell("./debacl tree long.csv").failedWith(1, "-Xmx");
  }

  @Test
  void isNotFooledByAHeaderThatOverstatesItsSize() throws Exception {
    Fixtures.writeNpy(directory.resolve("short.npy"), 900_000_000, 10);
    Path model = directory.resolve("model.json");
    Outcome.debacl("tree", directory.resolve("my data.csv"), "--save", model).succeeded();
    Fixtures.write(model, Files.readString(model).replaceFirst("\\b120\\b", "900000000"));
    child.with("JAVA_OPTS", "-Xmx40m");
    child.shell("./debacl tree short.npy").failedWith(1, "cut off");
    child.shell("./debacl tree --model model.json").failedWith(1, "promises 900000000 rows");
    child.shell("cat model.json | ./debacl tree --model -").failedWith(1, "needs a heap", "-Xmx");
  }

  @Test
  void runsOnTheModulePath() throws Exception {
    Outcome outcome =
        child.run(
            Child.JAVA_HOME.resolve("bin/java"),
            "--module-path",
            installation.home().resolve("lib"),
            "--module",
            "org.debacl.cli/org.debacl.cli.Main",
            "cluster",
            "my data.csv");
    assertThat(outcome.succeeded().out()).isEqualTo(labels);
  }
}
