/** The Flow Cytometry Standard, versions 2.0 to 3.1. */
package org.debacl.io.fcs;
