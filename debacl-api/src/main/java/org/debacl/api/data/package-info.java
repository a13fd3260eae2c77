/** The rows to cluster: points, curves or the caller's own objects. */
package org.debacl.api.data;
