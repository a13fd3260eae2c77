/** Opens inputs, and holds the limits that every reader shares. */
package org.debacl.io.source;
