/** The steps from the data to the unpruned tree, each computed when first needed. */
@NullMarked
package org.debacl.core.fit;

import org.jspecify.annotations.NullMarked;
