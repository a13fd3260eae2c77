package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.text;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.debacl.Debacl;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.junit.jupiter.api.Test;

class WritersTest {
  private static final DataReader KEEPING = AUTOMATIC.withTextKept(true);

  /** Row 0 leaves before the root splits into rows 1 and 2. */
  private static final Clustering THREE_ROWS =
      Debacl.builder().labeler("all-mode").build().label(tree(LevelMap.general()));

  @Test
  void marksRowsLeftOutApartFromBackground() throws IOException {
    DataFile file = read("x\n1\nNA\n2\n3\n");
    assertThat(text(out -> LabelWriter.of(THREE_ROWS).write(file.data(), out)))
        .isEqualTo(
            """
            row,cluster,foreground,node,mass
            0,-1,false,0,0.333333333333
            1,,,,
            2,0,true,1,0.666666666667
            3,1,true,2,1
            """);
  }

  @Test
  void appendsToTheFilesOwnColumnsAndKeepsFormulasText() throws IOException {
    DataFile file =
        read(KEEPING, "=name;Mass;\n=1+1;-1,50;\n\"a \"\"b\"\"\";NA;\n@cmd;+2;\n-x;3e0;\n");
    assertThat(text(out -> LabelWriter.of(THREE_ROWS).writeAppended(file, out)))
        .isEqualTo(
            """
            '=name,Mass,row,cluster,foreground,node,debacl_mass
            '=1+1,"-1,50",0,-1,false,0,0.333333333333
            "a ""b\""",NA,1,,,,
            '@cmd,+2,2,0,true,1,0.666666666667
            '-x,3e0,3,1,true,2,1
            """);
  }

  @Test
  void givesEachVertexTheLabelOfItsCurve() throws IOException {
    DataFile file = read(KEEPING.withCurveId("id"), "id,x\na,1\nb,2\na,3\nc,NA\nd,4\n");
    assertThat(text(out -> LabelWriter.of(THREE_ROWS).writeAppended(file, out)))
        .isEqualTo(
            """
            id,x,row,cluster,foreground,node,mass
            a,1,0,-1,false,0,0.333333333333
            b,2,1,0,true,1,0.666666666667
            a,3,0,-1,false,0,0.333333333333
            c,NA,2,,,,
            d,4,3,1,true,2,1
            """);
    assertThat(file.cells(2)).containsExactly("d", "4");
  }

  @Test
  void writesManyRowsInOrderOnAnyNumberOfThreads() throws IOException {
    int count = 230_003;
    double[] heights = new Random(1).doubles(count).toArray();
    Clustering clustering =
        Debacl.builder()
            .labeler("all-mode")
            .build()
            .label(
                LevelSetTree.of(
                    new int[] {-1}, new double[] {1}, new int[count], heights, LevelMap.general()));
    Points data = Points.wrap(heights, 1);
    String alone =
        text(
            out ->
                LabelWriter.of(clustering)
                    .withExecution(Execution.defaults().withThreads(1))
                    .write(data, out));
    String together =
        text(
            out ->
                LabelWriter.of(clustering)
                    .withExecution(Execution.defaults().withThreads(2))
                    .write(data, out));
    assertThat(together.equals(alone)).isTrue();
    Points written = Reading.points(read(AUTOMATIC.withColumns(List.of("row", "mass")), alone));
    assertThat(written.rowCount()).isEqualTo(count);
    double worst = 0;
    for (int row = 0; row < count; row++) {
      worst =
          Math.max(
              worst,
              Math.abs(written.get(row, 0) - row)
                  + Math.abs(written.get(row, 1) / clustering.mass(row) - 1));
    }
    assertThat(worst).isLessThan(1e-11);
  }

  @Test
  void writesTheTreeAsCsv() throws IOException {
    assertThat(text(out -> TreeWriter.writeCsv(tree(LevelMap.general()), out)))
        .isEqualTo(
            """
            id,parent,size,start_level,end_level,start_mass,end_mass,start_kappa,end_kappa,children
            0,,3,-inf,-3000,0,0.3333333333333333,0,0.3333333333333333,1 2
            1,0,1,-3000,0,0.3333333333333333,0.6666666666666666,0.3333333333333333,0.6666666666666666,
            2,0,1,-3000,3000,0.3333333333333333,1,0.3333333333333333,0.6666666666666666,
            """);
  }

  @Test
  void writesLevelsBeyondADoubleAsJsonStrings() throws IOException {
    assertThat(text(out -> TreeWriter.writeJson(tree(LevelMap.logDensity()), out)))
        .containsSubsequence(
            "\"rows\": 3",
            "\"parent\": null",
            "\"start_level\": 0,",
            "\"end_level\": \"1.3078",
            "e-1303\"",
            "\"children\": [1, 2]},",
            "\"end_level\": 1,",
            "e1302\"",
            "[]}\n  ]\n}");
  }

  private static LevelSetTree tree(LevelMap levelMap) {
    double[] heights = {-3000, 0, 3000};
    return LevelSetTree.of(new int[] {-1, 0, 0}, heights, new int[] {0, 1, 2}, heights, levelMap);
  }
}
