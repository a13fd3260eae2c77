/** The built-in pruners. */
package org.debacl.core.component.pruner;
