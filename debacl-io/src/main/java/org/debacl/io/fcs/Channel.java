package org.debacl.io.fcs;

/**
 * One parameter of an FCS file.
 *
 * @param name the detector's name, such as FITC-A
 * @param label the name that the operator gave it, such as CD3; perhaps empty
 * @param decades the decades of a logarithmic amplifier, or 0 for a linear one
 * @param factor the scale value of channel 0 if it is logarithmic, and else one over the gain
 */
record Channel(String name, String label, int bits, double range, double decades, double factor) {
  /** Reads the keywords of the parameter with this number, from 1. */
  static Channel of(Keywords keywords, int number, boolean isInteger) {
    String prefix = "$P" + number;
    String name =
        keywords.text(prefix + "N").isEmpty() ? "P" + number : keywords.text(prefix + "N");
    double range = keywords.number(prefix + "R", 0);
    String[] amplifier = keywords.text(prefix + "E").split(",", -1);
    // Floating-point values are linear by the standard, whatever the keyword says.
    double decades =
        isInteger && amplifier.length == 2 ? keywords.parse(prefix + "E", amplifier[0]) : 0;
    double factor;
    if (decades > 0) {
      if (range <= 0) {
        throw keywords.flawed(prefix + "R");
      }
      // Older files write 0 for 1.
      double first = keywords.parse(prefix + "E", amplifier[1]);
      factor = first > 0 ? first : 1;
    } else {
      double gain = name.equalsIgnoreCase("time") ? 1 : keywords.number(prefix + "G", 1);
      factor = gain > 0 ? 1 / gain : 1;
    }
    return new Channel(
        name,
        keywords.text(prefix + "S"),
        (int) keywords.number(prefix + "B"),
        range,
        decades,
        factor);
  }

  /** Returns the bits of an integer that hold its value. Instruments use the others as flags. */
  long mask() {
    return range < 2 || range > 0x1p62
        ? -1
        : 2 * Long.highestOneBit((long) Math.ceil(range) - 1) - 1;
  }

  /** Returns the linear scale value of a stored one. */
  double scale(double stored) {
    return decades > 0 ? StrictMath.pow(10, decades * stored / range) * factor : stored * factor;
  }
}
