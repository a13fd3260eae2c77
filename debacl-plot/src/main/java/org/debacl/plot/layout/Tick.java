package org.debacl.plot.layout;

/** A labeled place on an axis. Immutable. */
public final class Tick {
  private final double position;
  private final String label;

  private Tick(double position, String label) {
    this.position = position;
    this.label = label;
  }

  /** Returns the tick with this label at this position. */
  public static Tick of(double position, String label) {
    return new Tick(position, label);
  }

  /** Returns the position, from 0 at the start of the axis to 1 at its end. */
  public double position() {
    return position;
  }

  /** Returns the value as text, such as {@code 0.25}, {@code 1e-1130} or {@code inf}. */
  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return label + " at " + position;
  }
}
