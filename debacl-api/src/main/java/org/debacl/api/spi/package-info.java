/**
 * The extension points. Each is an interface that a lambda can implement, and a provider through
 * which {@link java.util.ServiceLoader} finds it by name.
 *
 * <p>A component must be safe to call from several threads, and deterministic. What it returns is
 * checked. It reports unsuitable data or settings with {@link org.debacl.api.InvalidDataException}
 * or {@link org.debacl.api.InvalidSettingException}; anything else that it throws becomes a {@link
 * org.debacl.api.PluginException} that names it.
 */
package org.debacl.api.spi;
