package org.debacl.guice;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.name.Names;
import java.lang.annotation.Annotation;
import java.util.Objects;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Binds one {@link Pipeline}, as an eager singleton, so that a mistaken setting stops the injector
 * from being created. Install one module for each pipeline. Immutable.
 *
 * <pre>{@code
 * install(DebaclModule.of(settings));
 * install(DebaclModule.of(otherSettings).named("coarse"));
 * bind(Labeler.class).annotatedWith(Names.named("coarse")).to(MyLabeler.class);
 * }</pre>
 *
 * <p>A pipeline takes up the application's bindings of these types, if they have the same
 * annotation as the pipeline or both have none. Each is provided once, when the pipeline is built.
 *
 * <ul>
 *   <li>{@link Settings}: whatever they set wins over the module's settings.
 *   <li>A component's interface, such as {@link org.debacl.api.spi.Labeler}: it replaces what any
 *       settings name for its kind. For a chain, bind {@code List<Pruner>} or {@code
 *       List<Transform>}.
 *   <li>{@link org.debacl.api.Execution} and {@link org.debacl.Components}. For these two, a
 *       binding without an annotation serves every pipeline that lacks its own.
 * </ul>
 *
 * <p>Every bound provider, such as a {@link org.debacl.api.spi.PrunerProvider}, can be named in the
 * settings of any pipeline, like a plugin. To bind several of one kind, bind their own classes, or
 * use a {@code Multibinder}.
 */
public final class DebaclModule implements Module {
  private final Settings settings;
  private final Key<Pipeline> key;

  private DebaclModule(Settings settings, Key<Pipeline> key) {
    this.settings = settings;
    this.key = key;
  }

  /** Returns a module that binds {@code Pipeline}, without an annotation, from these settings. */
  public static DebaclModule of(Settings settings) {
    return new DebaclModule(Objects.requireNonNull(settings), Key.get(Pipeline.class));
  }

  /** Returns a copy that binds {@code @Named(name) Pipeline} instead. */
  public DebaclModule named(String name) {
    return annotatedWith(Names.named(name));
  }

  /** Returns a copy that binds the pipeline under this qualifier instead. */
  public DebaclModule annotatedWith(Annotation qualifier) {
    return new DebaclModule(settings, Key.get(Pipeline.class, qualifier));
  }

  /** Returns a copy that binds the pipeline under this type of qualifier instead. */
  public DebaclModule annotatedWith(Class<? extends Annotation> qualifier) {
    return new DebaclModule(settings, Key.get(Pipeline.class, qualifier));
  }

  @Override
  public void configure(Binder binder) {
    binder
        .bind(key)
        .toProvider(new PipelineProvider(settings, key, binder.getProvider(Injector.class)))
        .asEagerSingleton();
  }

  /** Compares settings and annotation. Guice installs only the first of several equal modules. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DebaclModule module
        && settings.equals(module.settings)
        && key.equals(module.key);
  }

  @Override
  public int hashCode() {
    return Objects.hash(settings, key);
  }
}
