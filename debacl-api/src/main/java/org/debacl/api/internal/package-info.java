/** Rules that several of the project's modules must agree on. Not exported to users. */
package org.debacl.api.internal;
