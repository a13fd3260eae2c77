package com.example.plugin;

import java.util.stream.Stream;
import org.debacl.api.data.Items;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.testkit.ComponentContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
  @TestFactory
  Stream<DynamicTest> componentsOfPoints() {
    return Stream.<ComponentProvider<?>>of(
            new ContinuousKnn(), new BallCount(), new MassSpan(), new LargestLeaves(), new Nearby())
        .flatMap(provider -> ComponentContract.of(provider).tests());
  }

  @TestFactory
  Stream<DynamicTest> editDistance() {
    return ComponentContract.of(new EditDistance())
        .withData(points -> Items.of(Stream.of(points).map(ContractTest::word).toList()))
        .tests();
  }

  private static String word(double[] point) {
    return "a".repeat((int) point[0]) + "b".repeat((int) point[1]);
  }
}
