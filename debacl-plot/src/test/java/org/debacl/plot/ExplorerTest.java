package org.debacl.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.model.Model;
import org.debacl.api.spi.Selection;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** What the page holds. What it does is tested in a browser, beside the command, in debacl-cli. */
class ExplorerTest {
  private static final Model MODEL = Samples.fit(Samples.blobs(300, 2, 1));

  private static ByteArrayOutputStream page(Explorer explorer) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    explorer.write(out);
    return out;
  }

  static String block(ByteArrayOutputStream page, String name) throws IOException {
    String html = page.toString(UTF_8);
    int start = html.indexOf('>', html.indexOf("id=\"block-" + name + "\"")) + 1;
    byte[] packed = Base64.getDecoder().decode(html.substring(start, html.indexOf('<', start)));
    return new String(
        new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8);
  }

  @Test
  void needsNothingElseAndIsTheSameEveryTime() throws IOException {
    String html = page(Explorer.of(MODEL)).toString(UTF_8);
    assertThat(html)
        .contains("default-src 'none'", "Mike Bostock")
        .doesNotContainPattern("<[a-z][^<>]* (src|href)=\"(?!data:)")
        .isEqualTo(page(Explorer.of(MODEL)).toString(UTF_8));
  }

  @Test
  void aUsersTextCannotEndAScriptElement() throws IOException {
    String text = "</script><!-- \"ä\u2028";
    Explorer explorer =
        Explorer.of(MODEL).withTitle(text).withCells(List.of(text), row -> List.of(text));
    ByteArrayOutputStream page = page(explorer);
    assertThat(page.toString(UTF_8)).doesNotContain("</script><!--");
    JsonMapper json = new JsonMapper();
    assertThat(json.readTree(block(page, "meta")).get("title").asString()).isEqualTo(text);
    assertThat(json.readTree(block(page, "cells-0")).at("/299/0").asString()).isEqualTo(text);
  }

  @Test
  void theCommandHasTheModelsSettings() throws IOException {
    assertThat(block(page(Explorer.of(MODEL.withLabeler("first-k:k=2"))), "meta"))
        .contains("debacl cluster DATA --k 15 --metric euclidean")
        .contains("--pruner size-merge:gamma=45\"", "\"--labeler first-k:k=2 --background");
  }

  @Test
  void theCommandIsQuotedForAShell() throws IOException {
    Explorer explorer = Explorer.of(MODEL).withFitArguments(List.of("it's $HOME.csv", "", "~"));
    assertThat(block(page(explorer), "meta").replace("\\\\", "\\"))
        .contains("cluster 'it'\\''s $HOME.csv' '' '~'\"");
  }

  @Test
  void noCommandIsClaimedForTheCallersOwnComponents() throws IOException {
    Model labeled = MODEL.withLabeler((tree, context) -> Selection.of(tree.roots()));
    assertThat(block(page(Explorer.of(labeled)), "meta"))
        .contains("\"labels\":\"\"", "\"fit\":\"debacl");
    Model pruned = MODEL.withPruner((tree, context) -> node -> node.size() > 50);
    assertThat(block(page(Explorer.of(pruned)), "meta")).contains("\"fit\":\"\"");
  }

  @Test
  void cellsThatNoBrowserCouldHoldAreLeftOut() throws IOException {
    List<String> cells = List.of("x".repeat(700_000));
    ByteArrayOutputStream page = page(Explorer.of(MODEL).withCells(List.of("text"), row -> cells));
    assertThat(block(page, "meta")).contains("\"tooLarge\":true");
    assertThat(page.toString(UTF_8)).doesNotContain("block-cells");
  }

  @Test
  void refusesARowOfTheWrongLength() {
    Explorer explorer = Explorer.of(MODEL).withCells(List.of("a", "b"), row -> List.of("1"));
    assertThatThrownBy(() -> page(explorer))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("Row 0 has 1 cells for 2 names");
  }
}
