/** Finding the delimiter, the header and the first row. */
@NullMarked
package org.debacl.io.text.detect;

import org.jspecify.annotations.NullMarked;
