package org.debacl.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.tree.Level;

/** Builds CSV in UTF-8, without a string for each number. */
public final class CsvBuffer {
  /** A share is written to 12 significant digits, enough to tell a billion rows apart. */
  private static final double TWELVE_DIGITS = 1e11;

  private static final int LONGEST_NUMBER = 48;

  private static final byte[] FOREGROUND = ",true,".getBytes(StandardCharsets.UTF_8);
  private static final byte[] BACKGROUND = ",false,".getBytes(StandardCharsets.UTF_8);
  private static final byte[] NO_LABEL = ",,,,\n".getBytes(StandardCharsets.UTF_8);

  private byte[] bytes = new byte[1 << 12];
  private int size;

  /** Writes a table's own names, and then those of the label columns. */
  public CsvBuffer putHeader(List<String> ownNames) {
    return putLine(LabelCsv.header(ownNames));
  }

  /** Writes a line of text cells. */
  public CsvBuffer putLine(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      putText(names.get(i)).put(i + 1 < names.size() ? ',' : '\n');
    }
    return this;
  }

  /** Ends a line, after its row number, with the row's label. */
  public void putLabel(int cluster, boolean isForeground, int node, double mass) {
    putLabelCells(cluster, isForeground, node, mass).put('\n');
  }

  /** As {@link #putLabel}, but leaves the line open. */
  public CsvBuffer putLabelCells(int cluster, boolean isForeground, int node, double mass) {
    put(',').putInteger(cluster).put(isForeground ? FOREGROUND : BACKGROUND);
    return putInteger(node).put(',').putShare(mass);
  }

  /** Ends a line with a row's scores. */
  public void putScores(double strength, int runnerUp, double outlier) {
    put(',').putScore(strength).put(',').putInteger(runnerUp).put(',').putScore(outlier).put('\n');
  }

  /** Writes four decimals, which is more than an estimate can claim. */
  private CsvBuffer putScore(double score) {
    if (score >= TWELVE_DIGITS) {
      return putText(Level.of(score).format(12));
    }
    long rounded = Math.round(score * 10_000);
    putInteger(rounded / 10_000).put('.').reserve(4);
    putDigits(rounded % 10_000, 4);
    return this;
  }

  /** Ends the line of a row that was left out. */
  public void putNoLabel() {
    put(NO_LABEL);
  }

  public CsvBuffer put(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  public CsvBuffer put(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, size, text.length);
    size += text.length;
    return this;
  }

  public CsvBuffer putInteger(long number) {
    reserve(LONGEST_NUMBER);
    if (number < 0) {
      bytes[size++] = '-';
    }
    long magnitude = Math.abs(number);
    int digits = 1;
    for (long bound = 10; bound <= magnitude; bound *= 10) {
      digits++;
    }
    putDigits(magnitude, digits);
    return this;
  }

  /** Writes a number from 0 to 1 in plain decimals. */
  CsvBuffer putShare(double share) {
    double scale = 1e12;
    int decimals = 12;
    while (share * scale < TWELVE_DIGITS && decimals < 22) {
      scale *= 10;
      decimals++;
    }
    long digits = (long) (share * scale + 0.5);
    if (digits == 0 || digits >= scale) {
      return put(digits == 0 ? '0' : '1');
    }
    reserve(LONGEST_NUMBER);
    bytes[size++] = '0';
    bytes[size++] = '.';
    putDigits(digits, decimals);
    while (bytes[size - 1] == '0') {
      size--;
    }
    return this;
  }

  public CsvBuffer putText(String cell) {
    return put(LabelCsv.escape(cell).getBytes(StandardCharsets.UTF_8));
  }

  /** Writes the content out, and starts afresh. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  private void putDigits(long number, int digits) {
    long rest = number;
    for (int at = size + digits - 1; at >= size; at--) {
      long tens = rest / 10;
      bytes[at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    size += digits;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(4 * bytes.length, size + more));
    }
  }
}
