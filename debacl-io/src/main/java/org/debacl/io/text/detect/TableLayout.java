package org.debacl.io.text.detect;

import java.util.List;
import org.debacl.io.text.scan.Dialect;

/**
 * Where a table lies in its text, and its shape.
 *
 * @param header a name for each column, or none at all
 * @param width the number of columns
 * @param required the fewest cells that a row may have
 * @param dataStart the offset of the first row in the first block
 * @param linesBefore the number of lines above the first row
 */
public record TableLayout(
    Dialect dialect,
    List<String> header,
    int width,
    int required,
    int dataStart,
    int linesBefore) {}
