/** The groups of flags that subcommands share. */
@NullMarked
package org.debacl.cli.option;

import org.jspecify.annotations.NullMarked;
