package org.debacl.api.spi;

/** The service through which a {@link Grid} is found by the name in a {@code grid} setting. */
public interface GridProvider extends ComponentProvider<Grid> {}
