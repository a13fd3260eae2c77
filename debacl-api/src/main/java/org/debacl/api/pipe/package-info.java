/** What writers to a pipe share. It is no promise to anyone else. */
package org.debacl.api.pipe;
