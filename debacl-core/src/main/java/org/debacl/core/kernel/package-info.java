/** The innermost loops of the search, with and without the Vector API. */
package org.debacl.core.kernel;
