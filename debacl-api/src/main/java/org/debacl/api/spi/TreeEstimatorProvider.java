package org.debacl.api.spi;

/**
 * The service through which a {@link TreeEstimator} is found by the name in an {@code estimator}
 * setting.
 */
public interface TreeEstimatorProvider extends ComponentProvider<TreeEstimator> {}
