package org.debacl.api.spi;

/**
 * The service through which a {@link Labeler} is found by the name in a {@code labeler} setting.
 */
public interface LabelerProvider extends ComponentProvider<Labeler> {}
