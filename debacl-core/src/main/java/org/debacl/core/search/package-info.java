/**
 * The exact search for every row's nearest neighbors. Equal rows are merged into one weighted
 * <em>site</em>, and sites are numbered by their position in the search tree.
 */
package org.debacl.core.search;
