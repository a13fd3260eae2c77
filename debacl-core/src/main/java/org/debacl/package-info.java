/** The entry point: {@link org.debacl.Debacl}. */
package org.debacl;
