/** Results laid out as text. */
@NullMarked
package org.debacl.cli.text;

import org.jspecify.annotations.NullMarked;
