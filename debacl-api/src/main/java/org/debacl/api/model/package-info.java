/** A configured pipeline and what comes out of it. The framework implements these interfaces. */
package org.debacl.api.model;
