/** JSON configurations and saved models. Neither can name a class to load. */
package org.debacl.io.json;
