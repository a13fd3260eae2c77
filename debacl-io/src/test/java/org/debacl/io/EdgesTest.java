package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.tree.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgesTest {
  @TempDir Path directory;

  /** Source rows 0 and 3 are joined, and 2 and 4; row 1, which touches both pairs, is left out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "0,3/4,2/0,1/1,2 @ 0",
        "from;to/0;3/4;2 @ 0",
        "# edges/0 3 {}/2 4 {} @ 0",
        ",source,target/0,0,3/1,2,4 @ 0",
        "1 4/5 3 @ 1",
        "0,1,0,1,0/0,0,1,0,0/0,0,0,0,0/0,0,0,0,0/0,0,0.5,0,0 @ 0",
        ",0,1,2,3,4/0,0,1,0,1,0/1,0,0,1,0,0/2,0,0,0,0,0/3,0,0,0,0,0/4,0,0,1,0,0 @ 0",
        "0,1,2,3,4/0,1,0,1,0/0,0,1,0,0/0,0,0,0,0/0,0,0,0,0/0,0,1,0,0 @ 0"
      })
  void joinsRowsByTheirPlaceInTheSource(String lines, int base) throws IOException {
    assertThat(fit(lines, base).unprunedTree().roots().stream().map(Node::members))
        .containsExactly(new int[] {0, 2}, new int[] {1, 3});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "0,1/1,5 @ line 2, column 2 is '5', which is not a row",
        "0,1/1,2.5 @ '2.5'",
        "0,1/1,/2,3 @ line 2, column 2 is empty",
        "0,1,0,0/1,0,0,0/0,0,0,1/0,0,1,0 @ square matrix of size 5"
      })
  void refusesByCell(String lines, String message) {
    assertThatThrownBy(() -> fit(lines, 0))
        .isInstanceOf(DebaclException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfAListThatMayCountFromOne() throws IOException {
    assertThat(fit("1,2/3,4", 0).warnings()).anyMatch(warning -> warning.contains("base=1"));
  }

  private Model fit(String lines, int base) throws IOException {
    Path file = Files.writeString(directory.resolve("edges.csv"), lines.replace('/', '\n'));
    return Debacl.builder()
        .k(2)
        .graph("edges:base=" + base + ",file=" + file)
        .build()
        .fit(Reading.read("x\n0\nNA\n1\n3\n7\n").data());
  }

  @Test
  void settingsNoticeOtherEdgesButNotAnotherOrder() throws IOException {
    Model model = fit("0,2/3,4", 0);
    Pipeline again = Debacl.builder().settings(model.settings()).build();
    Files.writeString(directory.resolve("edges.csv"), "4,3\n0,2\n");
    assertThat(again.fit(model.data()).clustering().labels())
        .isEqualTo(model.clustering().labels());
    Files.writeString(directory.resolve("edges.csv"), "0,3\n2,4\n");
    assertThatThrownBy(() -> again.fit(model.data()))
        .hasMessageContaining("does not hold the edges");
  }
}
