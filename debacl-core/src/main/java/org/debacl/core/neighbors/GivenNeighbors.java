package org.debacl.core.neighbors;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.InvalidDataException;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.Sites;

/** The lists of each row's nearest rows that a user has from elsewhere. Immutable. */
public final class GivenNeighbors {
  private final int[][] lists;

  private GivenNeighbors(int[][] lists) {
    this.lists = lists;
  }

  /** Checks and copies the lists. Each then holds its own row, and no row twice. */
  public static GivenNeighbors of(int[][] given, int rowCount) {
    if (given.length != rowCount) {
      throw new InvalidDataException(
          "There are %s lists of neighbors for %s rows. Give one for each row."
              .formatted(given.length, rowCount));
    }
    int[][] lists = new int[rowCount][];
    for (int row = 0; row < rowCount; row++) {
      if (given[row] == null) {
        throw new InvalidDataException(
            "The neighbors of row " + row + " are null. Give a list, if only an empty one.");
      }
      for (int other : given[row]) {
        if (other < -1 || other >= rowCount) {
          throw new InvalidDataException(
              "Row %s has the neighbor %s, which is no row. Number the rows from 0 to %s."
                  .formatted(row, other, rowCount - 1));
        }
      }
      lists[row] =
          IntStream.concat(IntStream.of(row), IntStream.of(given[row]))
              .filter(other -> other >= 0)
              .distinct()
              .toArray();
    }
    return new GivenNeighbors(lists);
  }

  /** Returns the lists of some of the rows, which rise, numbered by their places among them. */
  public GivenNeighbors select(int[] rows) {
    return new GivenNeighbors(
        IntStream.of(rows)
            .mapToObj(
                row ->
                    IntStream.of(lists[row])
                        .map(other -> Arrays.binarySearch(rows, other))
                        .filter(place -> place >= 0)
                        .toArray())
            .toArray(int[][]::new));
  }

  /** Returns how many rows a typical list holds, its own included. */
  public int usualCount() {
    return (int) Sorting.median(Stream.of(lists).mapToDouble(list -> list.length).toArray());
  }

  /** Returns a row's list, which must not be changed. */
  public int[] of(int row) {
    return lists[row];
  }

  int[] sitesAround(int site, Sites sites) {
    return IntStream.of(lists[sites.firstRow(site)]).map(sites::siteOf).distinct().toArray();
  }
}
