package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedModelTest {
  @TempDir Path directory;
  private Path data;
  private Path model;
  private String labels;

  @BeforeEach
  void fitAndSave() {
    data = Fixtures.write(directory.resolve("data.csv"), Fixtures.blobsCsv() + "NA,1\n");
    model = directory.resolve("model.json");
    labels = debacl("cluster", data, "--k=8", "--gamma=20", "--save", model).succeeded().out();
  }

  @Test
  void standsInForTheData() throws IOException {
    assertThat(debacl("cluster", "--model", model).out()).isEqualTo(labels);
    assertThat(piped(Files.readString(model), "cluster", "--model", "-").out()).isEqualTo(labels);
  }

  @Test
  void prunesAndLabelsAnewAsAFitWould() {
    String labeler = "--labeler=first-k:k=2";
    assertThat(debacl("cluster", "--model", model, "--gamma=2", labeler).succeeded().out())
        .isEqualTo(debacl("cluster", data, "--k=8", "--gamma=2", labeler).out())
        .isNotEqualTo(labels);
  }

  @Test
  void refusesASettingThatNeedsANewFit() {
    debacl("tree", "--model", model, "--k=8").succeeded();
    debacl("tree", "--model", model, "--k=9").failedWith(2, "cannot change its k");
  }

  @Test
  void appendsOnlyToTheTrainingFile() {
    assertThat(debacl("cluster", data, "--model", model, "--append").succeeded().out())
        .isEqualTo(debacl("cluster", data, "--k=8", "--gamma=20", "--append").out());
    debacl("cluster", "--model", model, "--append").failedWith(2, "Name the file too");
    piped("x,y\n1,2\n", "cluster", "-", "--model", model)
        .failedWith(1, "1 row, not 120", "predict");

    double[][] changed = Fixtures.blobs();
    changed[17][1]++;
    piped(Fixtures.csv("x,y", changed), "cluster", "-", "--model", model).failedWith(1, "row 17");
  }

  @Test
  void predictsATrainingRowsOwnLabel() {
    assertThat(debacl("predict", model, data).succeeded().out()).isEqualTo(labels);
  }

  @Test
  void predictsByColumnName() {
    Outcome outcome =
        piped("note,y,x\nnear,60,60\nfar,900,900\n", "predict", model, "-", "--append");
    assertThat(outcome.column("note")).containsExactly("near", "far");
    assertThat(outcome.column("mass").get(1)).isEqualTo("0");
    assertThat(outcome.err()).contains("2 columns: x, y.", "Placed 2 rows");
    assertThat(piped("x,z\n1,2\n", "predict", model, "-").err()).contains("Error: ", "'y'");
  }

  @Test
  void worksForCurves() {
    Path fibers = Fixtures.ROOT.resolve("examples/fibers.csv");
    String fitted = debacl("cluster", fibers, "--curve-id=id", "--save", model).succeeded().out();
    assertThat(debacl("predict", model, fibers, "--curve-id=id").out()).isEqualTo(fitted);
    assertThat(debacl("cluster", fibers, "--curve-id=id", "--model", model).out())
        .isEqualTo(fitted);
  }

  @Test
  void predictsFromDistancesToTheTrainingRows() {
    String matrix = "0,1,9,8\n1,0,8,7\n9,8,0,1\n8,7,1,0\n";
    piped(matrix, "tree", "-", "--metric=precomputed", "--k=2", "--gamma=2", "--save", model)
        .succeeded();
    assertThat(piped("9,8,0.5,0.5\n0.5,0.5,8,9\n", "predict", model, "-").column("cluster"))
        .containsExactly("1", "0");
  }

  @Test
  void refusesACutOffModel() throws IOException {
    Fixtures.write(model, Files.readString(model).substring(0, 2000));
    debacl("predict", model, data).failedWith(1, "cut off");
  }
}
