package org.debacl.api.spi;

/**
 * The service through which a {@link BackgroundClassifier} is found by the name in a {@code
 * background} setting.
 */
public interface BackgroundClassifierProvider extends ComponentProvider<BackgroundClassifier> {}
