package org.debacl;

import org.debacl.testing.BuiltInContracts;

class BuiltInContractTest extends BuiltInContracts {}
