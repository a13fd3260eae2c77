/** The pipeline and its model. {@link org.debacl.core.model.Fitting} runs the steps in order. */
@NullMarked
package org.debacl.core.model;

import org.jspecify.annotations.NullMarked;
