package com.example.plugin;

import java.util.Arrays;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** Levenshtein's distance between strings, which the command reads with {@code --text COLUMN}. */
public final class EditDistance implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("edit-distance", "The fewest characters to insert, delete or replace.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return Metric.withTriangleInequality(String.class, EditDistance::between);
  }

  private static double between(String first, String second) {
    int[] a = first.codePoints().toArray();
    int[] b = second.codePoints().toArray();
    // Entry j is the distance from the part of a that has been read to the first j of b.
    int[] edits = new int[b.length + 1];
    Arrays.setAll(edits, j -> j);
    for (int letter : a) {
      int diagonal = edits[0]++;
      for (int j = 1; j <= b.length; j++) {
        int replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
        diagonal = edits[j];
        edits[j] = Math.min(replaced, 1 + Math.min(edits[j], edits[j - 1]));
      }
    }
    return edits[b.length];
  }
}
