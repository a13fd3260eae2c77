/** The standard streams, and what a job reports on them. */
@NullMarked
package org.debacl.cli.terminal;

import org.jspecify.annotations.NullMarked;
