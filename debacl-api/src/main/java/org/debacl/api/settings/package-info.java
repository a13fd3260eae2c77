/** Settings as text, and the declarations of parameters that they are checked against. */
package org.debacl.api.settings;
