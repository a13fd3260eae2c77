package org.debacl.api.spi;

/**
 * The ball of radius 1, from which a ball of radius r has volume exp(logVolume) r^dimension.
 *
 * @param dimension the dimension of the space, at least 1
 * @param logVolume the natural logarithm of the ball's volume
 */
public record UnitBall(int dimension, double logVolume) {
  /** Returns the Euclidean ball. */
  public static UnitBall euclidean(int dimension) {
    double logVolume = dimension % 2 == 0 ? 0 : StrictMath.log(2);
    for (int d = dimension; d > 1; d -= 2) {
      logVolume += StrictMath.log(2 * Math.PI / d);
    }
    return new UnitBall(dimension, logVolume);
  }
}
