package org.debacl.api.spi;

/**
 * The service through which a {@link OrderingFunction} is found by the name in a {@code ordering}
 * setting.
 */
public interface OrderingFunctionProvider extends ComponentProvider<OrderingFunction> {}
