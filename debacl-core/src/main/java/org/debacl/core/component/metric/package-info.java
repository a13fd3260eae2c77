/** The built-in metrics. */
package org.debacl.core.component.metric;
