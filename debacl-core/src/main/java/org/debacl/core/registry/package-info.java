/** Finds components by name, and blames the right one when something goes wrong. */
package org.debacl.core.registry;
