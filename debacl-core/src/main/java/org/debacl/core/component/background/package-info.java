/** The built-in background classifiers. */
package org.debacl.core.component.background;
