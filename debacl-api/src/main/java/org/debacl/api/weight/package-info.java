/** The checks on weights. Not part of the API. */
package org.debacl.api.weight;
