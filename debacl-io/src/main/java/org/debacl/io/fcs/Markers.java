package org.debacl.io.fcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.debacl.io.table.Names;

/** Tells the channels that measure a marker from those of time, scatter and the instrument. */
final class Markers {
  private static final Pattern NO_DYE =
      Pattern.compile(
          "(?i)(fsc|ssc|bsc|vssc|hdr-|time|trigger).*|.*(scatter|[ _-]ssc).*|(fs|ss)\\d*([ _-].*)?"
              + "|(event|cell)[ _]?(length|number|#|id)?|center|offset|width|residual|amplitude|pulse.?width|doublet"
              + "|bead_?dist|file.?(num|number)|sample.?id|index|label|cluster|(tsne|umap).*");
  private static final Pattern ISOTOPE_CHANNEL = Pattern.compile(".*[A-Z][a-z]?\\d{2,3}\\)?D[id]");
  private static final Pattern BARE_ISOTOPE =
      Pattern.compile("\\d{2,3}[A-Z][a-z]?|[A-Z][a-z]\\d{2,3}|(I|Y)\\d{2,3}");
  private static final Pattern MASS_CONTROL =
      Pattern.compile(
          "(?i)(.*[^a-z])?(dna|beads?|eq|bckg|background|barcode|bc|cisplatin|viability|live|dead|intercalator)([^a-z].*)?");
  private static final Pattern PULSE = Pattern.compile("(.*)[ _-]([AHW])");

  private static final double MASS_COFACTOR = 5;

  /** The usual cofactor of 150 is for a range of 18 bits. */
  private static final double COFACTOR_PER_RANGE = 150.0 / 262_144;

  /** Scatter is linear, and stays nearly so. */
  private static final double SCATTER_COFACTOR_PER_RANGE = 0.1;

  final List<Channel> channels;
  private final boolean isMassCytometry;
  private final Set<Channel> markers;

  Markers(List<Channel> channels, Keywords keywords) {
    this.channels = channels;
    isMassCytometry =
        keywords.text("$CYT").matches("(?i).*(cytof|helios).*")
            || channels.stream()
                .anyMatch(channel -> ISOTOPE_CHANNEL.matcher(channel.name()).matches());
    List<Channel> dyes =
        channels.stream().filter(channel -> isDye(channel) && !isControl(channel)).toList();
    List<Channel> single = onePerDetector(dyes);
    List<Channel> named = single.stream().filter(this::hasMarkerName).toList();
    // Where the operator named markers, the other detectors were not in use.
    List<Channel> chosen = named.isEmpty() ? single : named;
    markers =
        new HashSet<>(
            chosen.isEmpty()
                ? channels.stream()
                    .filter(channel -> !channel.name().equalsIgnoreCase("time"))
                    .toList()
                : chosen);
  }

  private static boolean isDye(Channel channel) {
    return !NO_DYE.matcher(channel.name()).matches();
  }

  private boolean isControl(Channel channel) {
    return isMassCytometry && MASS_CONTROL.matcher(channel.label()).matches();
  }

  /** The area, height and width of one pulse say the same. It keeps the kind that most have. */
  private static List<Channel> onePerDetector(List<Channel> dyes) {
    long heights = dyes.stream().filter(channel -> pulse(channel).equals("H")).count();
    long areas = dyes.stream().filter(channel -> pulse(channel).equals("A")).count();
    String kept = heights > areas ? "H" : "A";
    Set<String> withKept =
        dyes.stream()
            .filter(channel -> pulse(channel).equals(kept))
            .map(Markers::detector)
            .collect(Collectors.toSet());
    return dyes.stream()
        .filter(
            channel ->
                pulse(channel).equals(kept)
                    || !(pulse(channel).equals("W") || withKept.contains(detector(channel))))
        .toList();
  }

  private static String pulse(Channel channel) {
    Matcher parts = PULSE.matcher(channel.name());
    return parts.matches() ? parts.group(2) : "";
  }

  private static String detector(Channel channel) {
    return pulse(channel).isEmpty()
        ? channel.name()
        : channel.name().substring(0, channel.name().length() - 2);
  }

  /** Instruments fill the label with the detector's own name, such as FL1-Height for FL1-H. */
  private boolean hasMarkerName(Channel channel) {
    String label = Names.fold(channel.label());
    String name = Names.fold(channel.name());
    return !label.isEmpty()
        && !label.startsWith(name)
        && !label.matches("fl\\d+([ -](height|area|width|log|lin|[ahw]))?")
        && !label.equals(Names.fold(detector(channel)))
        && !(isMassCytometry && BARE_ISOTOPE.matcher(channel.label()).matches());
  }

  boolean isMarker(Channel channel) {
    return markers.contains(channel);
  }

  /** Returns each channel's marker name, or its own where it has none or shares it. */
  List<String> header() {
    Map<String, Long> uses =
        channels.stream()
            .collect(
                Collectors.groupingBy(
                    channel -> Names.fold(channel.label()), Collectors.counting()));
    Map<String, Long> markerUses =
        markers.stream()
            .collect(
                Collectors.groupingBy(
                    channel -> Names.fold(channel.label()), Collectors.counting()));
    return channels.stream()
        .map(
            channel -> {
              long count =
                  (isMarker(channel) ? markerUses : uses)
                      .getOrDefault(Names.fold(channel.label()), 0L);
              return Names.tidy(
                  hasMarkerName(channel) && count == 1 ? channel.label() : channel.name());
            })
        .toList();
  }

  /** Returns the cofactor of arcsinh for a channel, to three digits. */
  double cofactor(Channel channel) {
    double top = channel.scale(channel.range());
    if (isMassCytometry || !(top > 0 && top < 1e100)) {
      return isMassCytometry ? MASS_COFACTOR : 150;
    }
    double share =
        isDye(channel) || channel.decades() > 0 ? COFACTOR_PER_RANGE : SCATTER_COFACTOR_PER_RANGE;
    return BigDecimal.valueOf(top * share).round(new MathContext(3)).doubleValue();
  }
}
