package org.debacl;

import org.debacl.testing.HardDataContract;

class GeometricHardDataTest extends HardDataContract {
  @Override
  protected PipelineBuilder builder() {
    return Debacl.builder();
  }
}
