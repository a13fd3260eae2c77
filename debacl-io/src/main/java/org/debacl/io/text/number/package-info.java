/** Telling what a cell holds, and its value. */
@NullMarked
package org.debacl.io.text.number;

import org.jspecify.annotations.NullMarked;
