/** One run over data: its files, components and checks. */
@NullMarked
package org.debacl.cli.job;

import org.jspecify.annotations.NullMarked;
