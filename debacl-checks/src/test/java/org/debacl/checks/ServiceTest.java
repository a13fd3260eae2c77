package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.debacl.Debacl;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.guice.DebaclModule;
import org.debacl.io.json.ConfigFile;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What applications that inject a pipeline came for. */
class ServiceTest {
  /** A pruner with a dependency, which ServiceLoader could not make. */
  static final class LeastOrder implements PrunerProvider {
    private static final Parameter<Double> FACTOR = Parameter.real("factor", "How many orders.");
    private final int order;

    @Inject
    LeastOrder(@Named("order") int order) {
      this.order = order;
    }

    @Override
    public Declaration declaration() {
      return Declaration.of("least-order", "Keeps the nodes that fill some orders.", FACTOR);
    }

    @Override
    public Pruner create(Arguments arguments) {
      return (tree, context) -> node -> node.size() >= order * arguments.get(FACTOR);
    }
  }

  @Test
  void aProviderBoundInGuiceIsNamedInJson(@TempDir Path folder) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("config.json"),
            "{\"version\": 1, \"k\": 10, \"pruner\": \"least-order:factor=4\"}");
    double[][] points = AwkwardData.BLOBS.draw(new Random(1), 400, 2);

    for (boolean isInSet : List.of(false, true)) {
      Pipeline pipeline =
          Guice.createInjector(
                  DebaclModule.of(ConfigFile.read(config)),
                  binder -> {
                    binder.bindConstant().annotatedWith(Names.named("order")).to(5);
                    (isInSet
                            ? Multibinder.newSetBinder(binder, PrunerProvider.class).addBinding()
                            : binder.bind(PrunerProvider.class))
                        .to(LeastOrder.class);
                  })
              .getInstance(Pipeline.class);

      assertThat(pipeline.fit(points).tree().toString())
          .isEqualTo(Debacl.builder().k(10).gamma(20).build().fit(points).tree().toString());
    }
  }
}
