package org.debacl.cli.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Shell;
import org.debacl.io.DataReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read DATA. */
public final class InputOptions {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "The coordinates, by name or position from 1. Default: every numeric column.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--exclude",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns that are not coordinates.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "COLUMN",
      description = "How much each row counts, such as a count or a survey weight.")
  private @Nullable String weights;

  @Option(
      names = "--text",
      paramLabel = "COLUMN",
      description = "Compare the text in this column, by a plugin's metric.")
  private @Nullable String textColumn;

  @Option(
      names = "--curve-id",
      paramLabel = "COLUMN",
      description =
          "Read curves: each line is a vertex, and this column names its curve. Join several with commas.")
  private @Nullable String curveId;

  @Option(
      names = "--curve-time",
      paramLabel = "COLUMN",
      description = "The time of each vertex: a number or a timestamp.")
  private @Nullable String curveTime;

  @Option(
      names = "--missing",
      paramLabel = "skip|error",
      description = "What to do with a row that has a missing value. Default: skip.")
  private String missing = "skip";

  @Option(
      names = "--missing-mark",
      paramLabel = "TEXT",
      description = "A further way to write a missing value, such as -999. Repeatable.")
  private List<String> missingMarks = new ArrayList<>();

  @Option(names = "--header", description = "The first line of the table names the columns.")
  private boolean header;

  @Option(names = "--no-header", description = "The first line is data.")
  private boolean noHeader;

  @Option(names = "--skip", paramLabel = "N", description = "Ignore the first N lines.")
  private int skippedLines;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "A character, or comma, semicolon, tab, pipe or space. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. Default: detected.")
  private @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of a text file. Default: UTF-8, UTF-16 or Windows-1252, as detected.")
  private @Nullable String encoding;

  @Option(
      names = {"--sheet", "--array"},
      paramLabel = "NAME",
      description =
          "The worksheet of an .xlsx file, or the array of an .npz file. Default: the first with numbers, or the largest.")
  private @Nullable String sheet;

  @Option(
      names = "--no-compensation",
      description = "Do not apply the spillover matrix of an FCS file.")
  private boolean noCompensation;

  /** Opens Parquet, to which only the flags about columns and missing rows apply. */
  public String openParquet(
      SparkRunner.Run run, String location, List<String> modelColumns, boolean warnsOfIds) {
    if (curveId != null || !missingMarks.isEmpty() || skippedLines != 0) {
      throw new InvalidSettingException(
          "--curve-id, --missing-mark and --skip do not apply to Parquet. Leave them out.");
    }
    return run.openParquet(
        new SparkRunner.ParquetInput(
            location,
            columns,
            excluded,
            Optional.ofNullable(weights),
            missing.equals("error"),
            modelColumns,
            warnsOfIds));
  }

  /** Returns the flag that gives the rows their weights, and a space; or nothing. */
  public String weightsFlag() {
    return weights == null ? "" : "--weights " + Shell.quote(weights) + " ";
  }

  /** Returns a reader that follows the flags. */
  public DataReader reader() {
    if (!missing.equals("skip") && !missing.equals("error")) {
      throw new InvalidSettingException("--missing is '" + missing + "'. Give skip or error.");
    }
    if (header && noHeader) {
      throw new InvalidSettingException(
          "--header and --no-header contradict each other. Keep one.");
    }
    DataReader reader =
        DataReader.automatic()
            .withColumns(columns)
            .withExcluded(excluded)
            .withMissingMarks(missingMarks)
            .withMissingRefused(missing.equals("error"))
            .withCompensation(!noCompensation)
            .withSkippedLines(skippedLines);
    reader = header || noHeader ? reader.withHeader(header) : reader;
    reader = curveId == null ? reader : reader.withCurveId(curveId);
    reader = weights == null ? reader : reader.withWeights(weights);
    reader = textColumn == null ? reader : reader.withTextColumn(textColumn);
    reader = curveTime == null ? reader : reader.withCurveTime(curveTime);
    reader = delimiter == null ? reader : reader.withDelimiter(character("--delimiter", delimiter));
    reader =
        decimalMark == null ? reader : reader.withDecimalMark(character("--decimal", decimalMark));
    reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
    return sheet == null ? reader : reader.withSheet(sheet);
  }

  private static char character(String flag, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "point", "dot" -> '.';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "pipe" -> '|';
      case "space" -> ' ';
      default -> {
        if (text.length() != 1) {
          throw new InvalidSettingException(
              flag + " is '" + text + "'. Give one character, or its name, such as comma.");
        }
        yield text.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new InvalidSettingException(
          "--encoding is '" + name + "'. Give a name such as UTF-8, windows-1250 or Shift_JIS.",
          unknown);
    }
  }
}
