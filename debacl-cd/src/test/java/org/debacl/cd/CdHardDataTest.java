package org.debacl.cd;

import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.testing.HardDataContract;

class CdHardDataTest extends HardDataContract {
  @Override
  protected PipelineBuilder builder() {
    return Debacl.builder().estimator("cd");
  }
}
