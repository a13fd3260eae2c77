/** The search's results as components see them: by row rather than by site. */
package org.debacl.core.neighbors;
