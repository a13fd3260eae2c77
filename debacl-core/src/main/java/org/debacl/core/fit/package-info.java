/** Runs the steps of a pipeline, checks what they return, and holds the result. */
package org.debacl.core.fit;
