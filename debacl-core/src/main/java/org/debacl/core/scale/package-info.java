/** Densities at a ladder of scales, and the choice among them. docs/defaults.md gives the rule. */
package org.debacl.core.scale;
