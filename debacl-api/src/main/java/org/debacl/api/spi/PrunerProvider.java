package org.debacl.api.spi;

/** The service through which a {@link Pruner} is found by the name in a {@code pruner} setting. */
public interface PrunerProvider extends ComponentProvider<Pruner> {}
