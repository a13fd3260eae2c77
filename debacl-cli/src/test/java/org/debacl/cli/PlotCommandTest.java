package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.tree.Scale;
import org.debacl.io.DataReader;
import org.debacl.plot.Coloring;
import org.debacl.plot.DataView;
import org.debacl.plot.Figure;
import org.debacl.plot.ImageFormat;
import org.debacl.plot.Palette;
import org.debacl.plot.Panels;
import org.debacl.plot.TreeStyle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandTest {
  @TempDir Path directory;
  private Path data;
  private Figure figure;

  @BeforeEach
  void writeData() {
    data = Fixtures.write(directory.resolve("data.csv"), Fixtures.blobsCsv());
    figure = Figure.of(Debacl.builder().build().fit(DataReader.automatic().read(data).data()));
  }

  private Outcome run(String command, Object output, String flags) {
    return Outcome.debacl(
        Stream.concat(Stream.of(command, data, "-o", output), Stream.of(flags.split(" ")))
            .toArray());
  }

  private void assertDraws(String name, String flags, Figure expected) throws Exception {
    Path file = directory.resolve(name);
    run("plot", file, flags).succeeded();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    expected.write(bytes, ImageFormat.of(file));
    assertThat(file).hasBinaryContent(bytes.toByteArray());
  }

  @Test
  void flagsGiveTheLibrarysFigure() throws Exception {
    assertDraws(
        "a.svg",
        "--scale mass --style uniform --ids --max-branches 2 --color-nodes 1,0 --palette tol-muted"
            + " --title A --tree-title B --data-title C --font serif --font-size 9 --size 500x300"
            + " --show y,x",
        figure
            .withScale(Scale.ALPHA)
            .withStyle(TreeStyle.UNIFORM)
            .withNodeIds(true)
            .withMaxBranches(2)
            .withColoredNodes(List.of(1, 0))
            .withPalette(Palette.TOL_MUTED)
            .withTitle("A")
            .withTreeTitle("B")
            .withDataTitle("C")
            .withFontFamily("Serif")
            .withFontSize(9)
            .withSize(500, 300)
            .withColumns(List.of("y", "x")));
    assertDraws(
        "b.png",
        "--axis log --view pca --color density --no-legend --dpi 72",
        figure
            .withLogarithmic(true)
            .withView(DataView.PCA)
            .withColoring(Coloring.DENSITY)
            .withLegend(false)
            .withDpi(72));
    assertDraws(
        "c.pdf",
        "--panels data --show x,y,x --camera -20,40.5",
        figure.withPanels(Panels.DATA).withColumns(List.of("x", "y", "x")).withCamera(-20, 40.5));
  }

  @Test
  void writesToStandardOutputInANamedFormat() {
    assertThat(run("plot", "-", "--format svg").succeeded().out()).contains("<svg", "Cluster 2");
  }

  @ParameterizedTest
  @CsvSource({
    "plot,a.gif,--ids,.png",
    "plot,a.png,--size 12,760x340",
    "plot,a.png,--dpi 0,18 to 2400",
    "plot,a.png,--font Nonesuch,not installed",
    "plot,a.png,--scale beta,kappa",
    "explore,a.html,--palette red,okabe-ito"
  })
  void aBadFlagIsFoundBeforeTheDataIsRead(
      String command, String name, String flags, String remedy) {
    Outcome outcome = run(command, directory.resolve(name), flags);
    outcome.failedWith(2, remedy);
    assertThat(outcome.err()).doesNotContain("Read ");
    assertThat(directory.resolve(name)).doesNotExist();
  }

  @Test
  void losesNoFile() throws Exception {
    Path old = Files.writeString(directory.resolve("old.png"), "old");
    run("plot", old, "--show z").failedWith(2, "'z'", "x, y");
    assertThat(old).hasContent("old");
    run("explore", data, "-q").failedWith(2, "overwrite");
    Outcome.debacl("plot", data).failedWith(2, "-o FILE.png");
    Outcome.debacl("explore", data).failedWith(2, "-o FILE.html");
  }
}
