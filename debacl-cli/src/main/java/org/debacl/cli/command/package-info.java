/** The subcommands. */
@NullMarked
package org.debacl.cli.command;

import org.jspecify.annotations.NullMarked;
