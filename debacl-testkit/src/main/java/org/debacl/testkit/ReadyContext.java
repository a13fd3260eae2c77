package org.debacl.testkit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;

/**
 * The framework's own context over some data, with which a test can call a component directly.
 *
 * <pre>{@code
 * ReadyContext ready = ReadyContext.of(data);
 * Selection picked = labeler.select(ready.tree(), ready.context());
 * assertThat(ready.warnings()).isEmpty();
 * }</pre>
 */
public final class ReadyContext {
  private static final String NAME = "ready-context";

  private final Model model;
  private final FitContext context;
  private final List<String> warningsOfTheFit;

  private ReadyContext(Model model, FitContext context) {
    this.model = model;
    this.context = context;
    this.warningsOfTheFit = model.warnings();
  }

  /** Fits the data at k = 10, or as many as there are rows, and does not prune. */
  public static ReadyContext of(Dataset data) {
    return of(
        data,
        Settings.automatic()
            .withK(Math.max(2, Math.min(10, data.rowCount())))
            .with(Kind.PRUNER, "none"));
  }

  /** Fits the data with these settings, of which the labeler and background are not used. */
  public static ReadyContext of(Dataset data, Settings settings) {
    AtomicReference<FitContext> seen = new AtomicReference<>();
    LabelerProvider keeper =
        new LabelerProvider() {
          @Override
          public Declaration declaration() {
            return Declaration.of(NAME, "Keeps its context.");
          }

          @Override
          public Labeler create(Arguments arguments) {
            return (tree, context) -> {
              seen.set(context);
              return Selection.of(tree.roots());
            };
          }
        };
    Model model =
        Debacl.builder()
            .components(Components.installed().with(keeper))
            .settings(settings)
            .labeler(NAME)
            .background("none")
            .build()
            .fit(data);
    model.clustering();
    return new ReadyContext(model, Objects.requireNonNull(seen.get()));
  }

  /** Returns the context, which has the neighbors and the graph. */
  public FitContext context() {
    return context;
  }

  /** Returns the pruned tree. */
  public LevelSetTree tree() {
    return model.tree();
  }

  /** Returns what components have passed to {@link FitContext#warn}. */
  public List<String> warnings() {
    return model.warnings().stream()
        .filter(warning -> !warningsOfTheFit.contains(warning))
        .toList();
  }

  /**
   * Returns what they have passed to {@link FitContext#resolve}, by parameter, as it is printed.
   */
  public Map<String, String> resolved() {
    return model.settings().get(Kind.LABELER).get(0).arguments();
  }
}
