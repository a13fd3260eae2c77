package org.debacl;

import org.debacl.testing.ComponentContract;

class BuiltInContractTest extends ComponentContract {}
