/** The choices that depend on the data, and warnings about doubtful ones. */
@NullMarked
package org.debacl.core.automatic;

import org.jspecify.annotations.NullMarked;
