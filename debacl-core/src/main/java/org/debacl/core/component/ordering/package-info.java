/** The built-in ordering functions. */
package org.debacl.core.component.ordering;
