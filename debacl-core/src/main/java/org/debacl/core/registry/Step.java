package org.debacl.core.registry;

import java.util.function.Supplier;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.WeightAware;
import org.debacl.core.primitive.Lazy;

/** One component in a pipeline, with the spec that describes it. */
public final class Step {
  private final Kind kind;
  private final ComponentSpec given;
  private final Lazy<Created> created;

  private record Created(Object component, ComponentSpec spec, Blame blame, boolean isMarked) {}

  private Step(Kind kind, ComponentSpec given, Supplier<Created> creator) {
    this.kind = kind;
    this.given = given;
    this.created = new Lazy<>(creator);
  }

  /** Returns a step that looks its component up when first used. */
  public static Step named(Kind kind, ComponentSpec spec, Registry registry) {
    return new Step(
        kind,
        spec,
        () -> {
          Registry.Entry entry = registry.find(kind, spec.name());
          Arguments arguments = entry.declaration().bind(spec);
          return new Created(
              entry.blame().call(() -> entry.provider().create(arguments)),
              arguments.spec(),
              entry.blame(),
              entry.provider() instanceof WeightAware);
        });
  }

  /** Returns a step for the caller's own object. */
  public static Step custom(Kind kind, Object component) {
    Created ready =
        new Created(
            component,
            ComponentSpec.CUSTOM,
            Blame.of("The " + kind + " " + component.getClass().getName(), component.getClass()),
            false);
    return new Step(kind, ComponentSpec.CUSTOM, () -> ready);
  }

  /** Returns the kind of component. */
  public Kind kind() {
    return kind;
  }

  /** Returns the spec as it was given. */
  public ComponentSpec given() {
    return given;
  }

  /** Creates the component now, which throws if the spec is mistaken. */
  public void create() {
    created.get();
  }

  /** Returns the spec with its defaults written out. */
  public ComponentSpec complete() {
    return created.get().spec();
  }

  /** Returns the component, as the interface of its kind. */
  public <T> T component(Class<T> type) {
    return type.cast(created.get().component());
  }

  /** Returns whether the component is built in, or it or its provider is {@link WeightAware}. */
  public boolean knowsWeights() {
    Created known = created.get();
    return known.isMarked()
        || known.component() instanceof WeightAware
        || known.blame().namesItself();
  }

  /** Returns the means to name the component in errors. */
  public Blame blame() {
    return created.get().blame();
  }
}
