/** Orderings that need nothing but distances. */
package org.debacl.functional.ordering;
