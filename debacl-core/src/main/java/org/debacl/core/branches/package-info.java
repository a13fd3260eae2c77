/** Whether the branches of a tree are real: their significance, and their support in refits. */
@NullMarked
package org.debacl.core.branches;

import org.jspecify.annotations.NullMarked;
