package org.debacl.guice;

import static com.google.inject.name.Names.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.PrivateModule;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.util.Providers;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DebaclModuleTest {
  private static final Settings SETTINGS =
      Settings.automatic().withK(12).with(Kind.PRUNER, "size-merge:gamma=50");
  private static final DebaclModule MODULE = DebaclModule.of(SETTINGS);
  private static final Labeler NOTHING = (tree, context) -> Selection.of(List.of());
  private static final double[][] THREE_BLOBS = threeBlobs();

  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Coarse {}

  record FirstLeaves(int count) implements Labeler {
    @Inject
    FirstLeaves(@Named("count") int count) {
      this.count = count;
    }

    @Override
    public Selection select(LevelSetTree tree, FitContext context) {
      return Selection.of(tree.leaves().subList(0, count));
    }
  }

  static final class Application {
    @Inject Pipeline plain;

    @Inject
    @Named("fine")
    Pipeline fine;

    @Inject @Coarse Pipeline coarse;
  }

  @Test
  void bindsOnePipelineThatMatchesTheBuilder() {
    Injector injector = Guice.createInjector(MODULE);
    Model injected = injector.getInstance(Pipeline.class).fit(THREE_BLOBS);
    Model built = Debacl.builder().settings(SETTINGS).build().fit(THREE_BLOBS);

    assertThat(injected.clustering().labels()).isEqualTo(built.clustering().labels());
    assertThat(injected.settings()).isEqualTo(built.settings());
    assertThat(injector.getInstance(Pipeline.class)).isSameAs(injector.getInstance(Pipeline.class));
  }

  @Test
  void componentGetsItsOwnDependenciesEvenInAStrictInjector() {
    Pipeline pipeline =
        pipeline(
            MODULE,
            binder -> {
              binder.requireExplicitBindings();
              binder.requireAtInjectOnConstructors();
              binder.requireExactBindingAnnotations();
              binder.disableCircularProxies();
              binder.bindConstant().annotatedWith(named("count")).to(2);
              binder.bind(Labeler.class).to(FirstLeaves.class);
            });

    assertThat(clusterCount(pipeline)).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void bindingReplacesItsKindAndNoOther(Kind kind) {
    Pipeline pipeline =
        pipeline(DebaclModule.of(SETTINGS.with(kind, "replaced")), bindStub(interfaceOf(kind)));

    assertThat(pipeline.settings()).isEqualTo(SETTINGS.with(kind, List.of(ComponentSpec.CUSTOM)));
  }

  @Test
  void eachPipelineTakesOnlyTheComponentsWithItsAnnotation() {
    Application application =
        Guice.createInjector(
                MODULE,
                MODULE.named("fine"),
                MODULE.annotatedWith(Coarse.class),
                binder -> {
                  binder.bind(Labeler.class).toInstance(new FirstLeaves(2));
                  binder.bind(Key.get(Labeler.class, Coarse.class)).toInstance(new FirstLeaves(1));
                })
            .getInstance(Application.class);

    assertThat(List.of(application.coarse, application.plain, application.fine))
        .extracting(DebaclModuleTest::clusterCount)
        .containsExactly(1, 2, 3);
  }

  @Test
  void boundSettingsWinOverTheModulesAndLoseToComponents() {
    Settings bound = Settings.automatic().withK(7).with(Kind.LABELER, "first-k:k=2");
    Pipeline pipeline =
        pipeline(
            MODULE,
            binder -> binder.bind(Settings.class).toInstance(bound),
            binder -> binder.bind(Labeler.class).toInstance(NOTHING));

    assertThat(pipeline.settings())
        .isEqualTo(SETTINGS.withK(7).with(Kind.LABELER, List.of(ComponentSpec.CUSTOM)));
  }

  @Test
  void listRunsInOrder() {
    List<String> ran = new ArrayList<>();
    List<Pruner> chain = List.of(noting("first", ran), noting("second", ran));

    pipeline(MODULE, binder -> binder.bind(new TypeLiteral<List<Pruner>>() {}).toInstance(chain))
        .fit(THREE_BLOBS);

    assertThat(ran).containsExactly("first", "second");
  }

  @Test
  void executionIsSharedUnlessAPipelineHasItsOwn() {
    AtomicInteger shared = new AtomicInteger();
    AtomicInteger own = new AtomicInteger();
    Injector injector =
        Guice.createInjector(
            MODULE.named("a"),
            MODULE.named("b"),
            binder -> {
              binder.bind(Execution.class).toInstance(counting(shared));
              binder.bind(Key.get(Execution.class, named("b"))).toInstance(counting(own));
            });

    injector.getInstance(Key.get(Pipeline.class, named("b"))).fit(THREE_BLOBS);
    assertThat(own).hasPositiveValue();
    assertThat(shared).hasValue(0);
    injector.getInstance(Key.get(Pipeline.class, named("a"))).fit(THREE_BLOBS);
    assertThat(shared).hasPositiveValue();
  }

  @Test
  void namesAreLookedUpInTheBoundComponents() {
    Components none = Components.from(ClassLoader.getPlatformClassLoader());

    assertThatThrownBy(
            () ->
                Guice.createInjector(
                    MODULE.named("a"), binder -> binder.bind(Components.class).toInstance(none)))
        .hasMessageContaining("Unknown pruner 'size-merge'");
  }

  @Test
  void worksWithOptionalBinderChildInjectorsAndPrivateModules() {
    Injector parent =
        Guice.createInjector(
            MODULE,
            binder ->
                OptionalBinder.newOptionalBinder(binder, Labeler.class)
                    .setDefault()
                    .toInstance(NOTHING));
    Key<Pipeline> exposed = Key.get(Pipeline.class, Coarse.class);
    Injector child =
        parent.createChildInjector(
            MODULE.named("fine"),
            new PrivateModule() {
              @Override
              protected void configure() {
                install(MODULE.annotatedWith(Coarse.class));
                bind(exposed.ofType(Labeler.class)).toInstance(new FirstLeaves(1));
                expose(exposed);
              }
            });
    Application application = child.getInstance(Application.class);

    assertThat(List.of(application.plain, application.coarse, application.fine))
        .extracting(DebaclModuleTest::clusterCount)
        .containsExactly(0, 1, 3);
  }

  @Test
  void equalModulesAreInstalledOnceAndRivalsAreRefused() {
    assertThat(pipeline(MODULE, DebaclModule.of(SETTINGS)).settings()).isEqualTo(SETTINGS);
    assertThatThrownBy(() -> pipeline(MODULE, DebaclModule.of(SETTINGS.withK(5))))
        .hasMessageContaining("Pipeline was bound multiple times");
  }

  @Test
  void mistakenSettingStopsTheInjectorAndNamesThePipeline() {
    Module mistaken = DebaclModule.of(SETTINGS.with(Kind.LABELER, "frist-k")).named("nightly");

    assertThatThrownBy(() -> Guice.createInjector(mistaken))
        .isInstanceOf(CreationException.class)
        .hasCauseInstanceOf(InvalidSettingException.class)
        .hasMessageContainingAll("Did you mean first-k?", "nightly");
  }

  @Test
  void refusesBothAPrunerAndAList() {
    Module list = binder -> binder.bind(new TypeLiteral<List<Pruner>>() {}).toInstance(List.of());

    assertThatThrownBy(() -> pipeline(MODULE, bindStub(Pruner.class), list))
        .hasMessageContaining("Both Pruner and List<Pruner> are bound");
  }

  @Test
  void refusesANullComponent() {
    Module broken = binder -> binder.bind(Labeler.class).toProvider(Providers.of(null));

    assertThatThrownBy(() -> pipeline(MODULE, broken))
        .hasMessageContainingAll("Labeler at", "DebaclModuleTest", "provided null");
  }

  private static Pipeline pipeline(Module... modules) {
    return Guice.createInjector(modules).getInstance(Pipeline.class);
  }

  private static int clusterCount(Pipeline pipeline) {
    return pipeline.fit(THREE_BLOBS).clustering().clusterCount();
  }

  /** Read off the builder, so that a kind added there is missed here. */
  private static Class<?> interfaceOf(Kind kind) {
    return Arrays.stream(PipelineBuilder.class.getMethods())
        .filter(method -> method.getName().equals(kind.toString()))
        .<Class<?>>map(method -> method.getParameterTypes()[0])
        .<Class<?>>map(type -> type.isArray() ? type.getComponentType() : type)
        .filter(Class::isInterface)
        .findFirst()
        .orElseThrow();
  }

  private static <T> Module bindStub(Class<T> type) {
    Object stub =
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> null);
    return binder -> binder.bind(type).toProvider(() -> type.cast(stub));
  }

  private static Pruner noting(String name, List<String> ran) {
    return (tree, context) -> {
      ran.add(name);
      return node -> true;
    };
  }

  private static Execution counting(AtomicInteger reports) {
    return Execution.defaults().withProgress((stage, done, total) -> reports.incrementAndGet());
  }

  private static double[][] threeBlobs() {
    Random random = new Random(1);
    double[][] points = new double[270][];
    Arrays.setAll(
        points,
        row -> new double[] {20 * (row % 3) + random.nextGaussian(), random.nextGaussian()});
    return points;
  }
}
