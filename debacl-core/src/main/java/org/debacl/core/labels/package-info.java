/** The clusters of training rows and of new rows. */
@NullMarked
package org.debacl.core.labels;

import org.jspecify.annotations.NullMarked;
