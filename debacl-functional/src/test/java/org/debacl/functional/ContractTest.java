package org.debacl.functional;

import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.TransformProvider;
import org.debacl.testing.BuiltInContracts;

class ContractTest extends BuiltInContracts {
  @Override
  protected boolean covers(Kind kind, Declaration declaration) {
    // The contract feeds tables, and TracksAndSeriesTest has tracks.
    return !declaration.name().equals("geographic")
        && Stream.of(MetricProvider.class, TransformProvider.class, OrderingFunctionProvider.class)
            .flatMap(service -> ServiceLoader.load(service).stream())
            .filter(provider -> provider.type().getName().startsWith(getClass().getPackageName()))
            .anyMatch(provider -> provider.get().declaration().name().equals(declaration.name()));
  }
}
