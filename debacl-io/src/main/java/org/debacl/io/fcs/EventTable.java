package org.debacl.io.fcs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.format.Input;
import org.debacl.io.table.ArrayTable;
import org.debacl.io.table.Column;

/** The events of an FCS file, with a column for each channel. */
final class EventTable extends ArrayTable {
  /** No transformed value reaches this, and hardly any panel stays below it untransformed. */
  private static final double LEAST_RAW_PEAK = 20;

  private final NumberArray values;
  private final Markers markers;

  EventTable(Input input, NumberArray values, Markers markers) {
    super(input.name(), values, markers.channels.size(), markers.header());
    this.values = values;
    this.markers = markers;
  }

  @Override
  public String role(Column column) {
    return markers.isMarker(channel(column)) ? "" : "channels without a marker";
  }

  @Override
  public String alias(Column column) {
    return channel(column).name();
  }

  @Override
  public Optional<String> transformFor(List<Column> chosen) {
    int width = columns().size();
    boolean isRaw =
        chosen.stream()
            .anyMatch(
                column ->
                    IntStream.range(0, rowCount())
                        .anyMatch(
                            row -> values.get(row * width + column.index()) > LEAST_RAW_PEAK));
    if (!isRaw) {
      return Optional.empty();
    }
    List<Double> cofactors =
        chosen.stream().map(column -> markers.cofactor(channel(column))).toList();
    return Optional.of(
        ComponentSpec.of("arcsinh")
            .with(
                "cofactor", Set.copyOf(cofactors).size() == 1 ? cofactors.subList(0, 1) : cofactors)
            .toString());
  }

  private Channel channel(Column column) {
    return markers.channels.get(column.index());
  }
}
