package org.debacl.guice;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TreeEstimator;

/**
 * Builds a pipeline from settings and whatever the application has bound.
 *
 * <p>It asks the injector for existing bindings. An OptionalBinder would add bindings of its own,
 * and those clash when both an injector and its child hold a pipeline.
 */
final class PipelineProvider implements Provider<Pipeline> {
  private static final TypeLiteral<List<Transform>> TRANSFORMS = new TypeLiteral<>() {};
  private static final TypeLiteral<List<Pruner>> PRUNERS = new TypeLiteral<>() {};

  private final Settings settings;
  private final Key<Pipeline> pipeline;
  private final Provider<Injector> injector;

  PipelineProvider(Settings settings, Key<Pipeline> pipeline, Provider<Injector> injector) {
    this.settings = settings;
    this.pipeline = pipeline;
    this.injector = injector;
  }

  @Override
  public Pipeline get() {
    PipelineBuilder builder = Debacl.builder().settings(settings);
    own(Settings.class).ifPresent(builder::settings);
    ownOrShared(Execution.class).ifPresent(builder::execution);
    builder.components(
        withBoundProviders(ownOrShared(Components.class).orElseGet(Components::installed)));

    chain(Transform.class, TRANSFORMS)
        .ifPresent(transforms -> builder.transform(transforms.toArray(new Transform[0])));
    own(Metric.class).ifPresent(builder::metric);
    own(SimilarityGraph.class).ifPresent(builder::graph);
    own(OrderingFunction.class).ifPresent(builder::ordering);
    own(TreeEstimator.class).ifPresent(builder::estimator);
    own(Grid.class).ifPresent(builder::grid);
    chain(Pruner.class, PRUNERS)
        .ifPresent(pruners -> builder.pruner(pruners.toArray(new Pruner[0])));
    own(Labeler.class).ifPresent(builder::labeler);
    own(BackgroundClassifier.class).ifPresent(builder::background);
    return builder.build();
  }

  /** Adds each provider that is bound, on its own or in a set, here or in a parent injector. */
  private Components withBoundProviders(Components installed) {
    Set<List<?>> seen = new HashSet<>();
    Components all = installed;
    for (Injector level = injector.get(); level != null; level = level.getParent()) {
      for (Key<?> key : level.getBindings().keySet()) {
        if (ComponentProvider.class.isAssignableFrom(key.getTypeLiteral().getRawType())) {
          ComponentProvider<?> provider = (ComponentProvider<?>) bound(key).orElseThrow();
          // A linked binding and its target give the same provider twice.
          all =
              seen.add(List.of(provider.getClass(), provider.declaration().name()))
                  ? all.with(provider)
                  : all;
        }
      }
    }
    return all;
  }

  private <T> Optional<T> own(Class<T> type) {
    return bound(pipeline.ofType(type));
  }

  private <T> Optional<T> ownOrShared(Class<T> type) {
    return own(type).or(() -> bound(Key.get(type)));
  }

  private <T> Optional<List<T>> chain(Class<T> type, TypeLiteral<List<T>> listType) {
    Optional<T> one = own(type);
    Optional<List<T>> several = bound(pipeline.ofType(listType));
    if (one.isPresent() && several.isPresent()) {
      String name = type.getSimpleName();
      throw new InvalidSettingException(
          "Both " + name + " and List<" + name + "> are bound for this pipeline. Keep one.");
    }
    return one.map(List::of).or(() -> several);
  }

  private <T> Optional<T> bound(Key<T> key) {
    Binding<T> binding = injector.get().getExistingBinding(key);
    if (binding == null) {
      return Optional.empty();
    }
    T value = binding.getProvider().get();
    if (value == null) {
      throw new InvalidSettingException(
          "The binding of "
              + key.getTypeLiteral()
              + " at "
              + binding.getSource()
              + " provided null. Provide an object, or remove the binding.");
    }
    return Optional.of(value);
  }
}
