/** How tables hold their values. Shared with the file readers, and no promise to anyone else. */
package org.debacl.api.storage;
