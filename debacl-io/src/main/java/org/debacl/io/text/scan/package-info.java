/** Splitting text into records and cells. */
@NullMarked
package org.debacl.io.text.scan;

import org.jspecify.annotations.NullMarked;
