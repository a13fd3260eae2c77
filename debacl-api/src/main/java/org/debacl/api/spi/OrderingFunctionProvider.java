package org.debacl.api.spi;

/**
 * The service through which an {@link OrderingFunction} is found by the name in an {@code ordering}
 * setting.
 */
public interface OrderingFunctionProvider extends ComponentProvider<OrderingFunction> {}
