package org.debacl.plot.paint;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Extends a palette, each time by the color farthest from all before it (Glasbey et al. 2007). */
public final class DistinctColors {
  /** Beyond this many, the eye cannot tell new colors from old ones. */
  public static final int MOST = 100;

  private static final int STEPS = 12;

  // Lighter colors vanish on white, darker ones look alike, and grays are the background's.
  private static final double LEAST_LIGHTNESS = 0.38;
  private static final double GREATEST_LIGHTNESS = 0.82;
  private static final double LEAST_CHROMA = 0.09;
  private static final double GREATEST_CHROMA = 0.2;

  private DistinctColors() {}

  /** Returns these colors, written as #rrggbb, and then others, up to a count or {@link #MOST}. */
  public static List<String> extend(List<String> first, int count) {
    int[] candidates =
        IntStream.range(0, STEPS * STEPS * STEPS)
            .map(
                i ->
                    new Color(channel(i), channel(i / STEPS), channel(i / STEPS / STEPS)).getRGB()
                        & 0xFFFFFF)
            .filter(rgb -> isLegible(oklab(rgb)))
            .toArray();
    double[][] places =
        IntStream.of(candidates).mapToObj(DistinctColors::oklab).toArray(double[][]::new);
    double[] gaps = new double[candidates.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    List<String> colors = new ArrayList<>(first);
    for (int next = 0; colors.size() < Math.min(count, MOST); next++) {
      double[] used = oklab(Integer.decode(colors.get(next)));
      Arrays.setAll(
          gaps,
          i ->
              Math.min(
                  gaps[i],
                  IntStream.range(0, 3)
                      .mapToDouble(axis -> Math.pow(places[i][axis] - used[axis], 2))
                      .sum()));
      if (next == colors.size() - 1) {
        int farthest =
            IntStream.range(0, gaps.length)
                .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                .orElseThrow();
        colors.add("#%06x".formatted(candidates[farthest]));
      }
    }
    return colors;
  }

  private static int channel(int digits) {
    return digits % STEPS * 255 / (STEPS - 1);
  }

  private static boolean isLegible(double[] lab) {
    double chroma = Math.hypot(lab[1], lab[2]);
    return lab[0] > LEAST_LIGHTNESS
        && lab[0] < GREATEST_LIGHTNESS
        && chroma > LEAST_CHROMA
        && chroma < GREATEST_CHROMA;
  }

  /**
   * Converts to Ottosson's Oklab, where equal distances look about equal. Gamma is taken as 2.2.
   */
  private static double[] oklab(int rgb) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> StrictMath.pow(((rgb >> shift) & 255) / 255.0, 2.2))
            .toArray();
    double l = StrictMath.cbrt(0.4122 * linear[0] + 0.5363 * linear[1] + 0.0514 * linear[2]);
    double m = StrictMath.cbrt(0.2119 * linear[0] + 0.6807 * linear[1] + 0.1074 * linear[2]);
    double s = StrictMath.cbrt(0.0883 * linear[0] + 0.2817 * linear[1] + 0.6300 * linear[2]);
    return new double[] {
      0.2105 * l + 0.7936 * m - 0.0041 * s,
      1.9780 * l - 2.4286 * m + 0.4506 * s,
      0.0259 * l + 0.7828 * m - 0.8087 * s
    };
  }
}
