/** The level set tree, its nodes and its scales. */
package org.debacl.api.tree;
