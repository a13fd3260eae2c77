/**
 * What to run, and running each step: with a context, under checks of its contract, and noting what
 * it reports.
 */
@NullMarked
package org.debacl.core.plan;

import org.jspecify.annotations.NullMarked;
