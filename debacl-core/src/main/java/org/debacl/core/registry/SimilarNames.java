package org.debacl.core.registry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a mistyped name may have meant. */
final class SimilarNames {
  private SimilarNames() {}

  static List<String> near(String typed, Collection<String> known) {
    String plain = typed.toLowerCase(Locale.ROOT).replace('_', '-');
    return known.stream()
        .filter(
            name ->
                (plain.length() > 2 && name.contains(plain))
                    || edits(plain, name) <= Math.max(1, name.length() / 3))
        .toList();
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] current = new int[b.length() + 1];
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(replaced, Math.min(previous[j], current[j - 1]) + 1);
      }
      previous = current;
    }
    return previous[b.length()];
  }
}
