/** The built-in tree estimator. */
package org.debacl.core.component.estimator;
