package org.debacl.cli;

import org.junit.jupiter.api.Tag;

/** The same clicks, drags, tables and downloads in Firefox. */
@Tag("firefox")
class FirefoxTest extends ExplorerAnswersTest {}
