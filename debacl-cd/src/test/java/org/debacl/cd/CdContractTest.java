package org.debacl.cd;

import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.testing.BuiltInContracts;

/** Every other component, on top of this estimator. */
class CdContractTest extends BuiltInContracts {
  @Override
  protected boolean covers(Kind kind, Declaration declaration) {
    return kind != Kind.ORDERING;
  }

  @Override
  protected Settings base() {
    return Settings.automatic().with(Kind.ESTIMATOR, "cd");
  }
}
