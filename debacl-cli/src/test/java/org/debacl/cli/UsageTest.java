package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.debacl.api.settings.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
  @Test
  void everyCommandHasHelp() {
    String overview = debacl("--help").succeeded().out();
    for (String name : Commands.parserFor().getSubcommands().keySet()) {
      assertThat(overview).contains("\n  " + name + " ");
      assertThat(debacl(name, "-h").succeeded().out()).startsWith("Usage: debacl " + name);
    }
  }

  @Test
  void printsItsVersion() {
    assertThat(debacl("--version").succeeded().out()).startsWith("debacl ");
  }

  @Test
  void loadsOnlyTheCommandThatRuns() {
    assertThat(Commands.parserFor("tree", "data.csv").getSubcommands()).containsOnlyKeys("tree");
  }

  @Test
  void asksForACommand() {
    debacl().failedWith(2, "Name a command", "cluster");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          clustre a.csv                      | Unknown command 'clustre'
          tree                               | No data was given
          tree - b.csv                       | 'b.csv' is one argument too many
          tree - --gama 5                    | Did you mean --gamma?
          tree - --k                         | --k
          tree - --k many                    | --k is 'many'. Give a number.
          tree - --k NaN                     | k is NaN
          tree - --k 1                       | k is 1
          tree - --k 121                     | only 120 rows
          tree - --k 5 --k 6                 | only once
          tree - --gamma -3                  | gamma
          tree - --threads 0                 | threads must be at least 1
          tree - --threads two               | --threads is 'two'. Give a whole number.
          tree - --format xml                | --format is 'xml'. Give table, csv or json.
          tree - --metric euclidian          | Did you mean euclidean?
          tree - --labeler first-k:n=3       | no parameter 'n'
          tree - --columns x,z               | 'z'
          tree - --plugins no-such-directory | no-such-directory
          tree - --config no-such.json       | no-such.json
          tree - --config -                  | Two inputs
          cluster - --summary -              | Two results
          predict model.json                 | NEWDATA
          components metrics                 | KIND is 'metrics'. Give transform, metric,
          """)
  void badUsageExitsWith2(String line, String phrase) {
    String input = line.endsWith("--config -") ? "{}" : Fixtures.blobsCsv();
    piped(input, (Object[]) line.split(" ", -1)).failedWith(2, phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                     | no rows
          x,y;                                   | no rows
          x,y;1,2;3,4;5,6,7;8,9                  | 4
          x,y;1,2;3,4;5,6;7,8;9,1O;11,12;13,14   | 1O
          """)
  void badDataExitsWith1(String lines, String phrase) {
    piped(lines.replace(';', '\n'), "cluster", "-").failedWith(1, phrase);
  }

  @Test
  void namesAMissingFile() {
    debacl("tree", "no-such.csv").failedWith(1, "no-such.csv");
    debacl("tree", "@no-such.csv").failedWith(1, "@no-such.csv");
  }

  @Test
  void showsTheStackTraceOnRequest() {
    Outcome outcome = debacl("tree", "no-such.csv", "--debug");
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).contains("\tat org.debacl.");
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    debacl("tree", "a\u001b[2J.csv").failedWith(1, "a?[2J.csv");
  }

  @ParameterizedTest
  @EnumSource
  void everyKindHasItsFlag(Kind kind) {
    debacl("tree", "-", "--" + kind, "nonesuch").failedWith(2, "Unknown " + kind + " 'nonesuch'");
  }

  @ParameterizedTest
  @CsvSource({
    "pre, predict",
    "cluster --lab, --labeler",
    "cluster --labeler fi, first-k",
    "cluster --metric eu, euclidean",
    "tree --format js, json"
  })
  @EnabledOnOs(OS.LINUX)
  void bashCompletes(String typed, String completed, @TempDir Path directory) throws Exception {
    debacl("completion", "-o", directory.resolve("script")).succeeded();
    String script =
        """
        source ./script; compopt() { :; }
        COMP_LINE="debacl $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_debacl; echo ${COMPREPLY[*]}
        """;
    assertThat(new Child(directory).run("bash", "-c", script, "bash", typed).out().strip())
        .isEqualTo(completed);
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.list(Fixtures.ROOT.resolve("docs"))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(page));
      }
    }
    for (CommandLine command : Commands.parserFor().getSubcommands().values()) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        assertThat(manual.indexOf(option.longestName())).as(option.longestName()).isNotNegative();
      }
    }
  }

  @Test
  void theRehearsalRuns() {
    assertThatCode(() -> ClassArchiveJobs.main(new String[0])).doesNotThrowAnyException();
  }
}
