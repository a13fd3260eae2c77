/** Excel workbooks. */
package org.debacl.io.excel;
