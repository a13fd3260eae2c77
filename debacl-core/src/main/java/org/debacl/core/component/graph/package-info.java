/** The built-in similarity graphs. */
package org.debacl.core.component.graph;
