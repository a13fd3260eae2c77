package org.debacl.api.spi;

/**
 * The service through which a {@link SimilarityGraph} is found by the name in a {@code graph}
 * setting.
 */
public interface SimilarityGraphProvider extends ComponentProvider<SimilarityGraph> {}
