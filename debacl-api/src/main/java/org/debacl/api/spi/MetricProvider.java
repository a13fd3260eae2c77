package org.debacl.api.spi;

/** The service through which a {@link Metric} is found by the name in a {@code metric} setting. */
public interface MetricProvider extends ComponentProvider<Metric> {}
