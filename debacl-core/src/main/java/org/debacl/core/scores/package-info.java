/** How surely each row belongs to its cluster, and how odd it is there. */
@NullMarked
package org.debacl.core.scores;

import org.jspecify.annotations.NullMarked;
