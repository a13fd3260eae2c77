/** Pipelines for Guice applications: {@link org.debacl.guice.DebaclModule}. */
package org.debacl.guice;
