package org.debacl.spark.internal.shuffle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;

/** Names jobs and their stages in Spark's web page and for its listeners, until it is closed. */
public final class StageNames implements AutoCloseable {
  public static final String PREFIX = "DeBaCl: ";

  private static final List<String> PROPERTIES = List.of("spark.job.description", "callSite.short");

  private final SparkContext context;
  private final Map<String, @Nullable String> before = new HashMap<>();

  public StageNames(SparkContext context) {
    this.context = context;
    PROPERTIES.forEach(name -> before.put(name, context.getLocalProperty(name)));
  }

  /** Names all that this thread defines or starts from now on. */
  public void begin(String stage) {
    PROPERTIES.forEach(name -> context.setLocalProperty(name, PREFIX + stage));
  }

  @Override
  public void close() {
    before.forEach(context::setLocalProperty);
  }
}
