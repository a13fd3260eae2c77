package org.debacl.api.spi;

/**
 * The service through which a {@link Transform} is found by the name in a {@code transform}
 * setting.
 */
public interface TransformProvider extends ComponentProvider<Transform> {}
