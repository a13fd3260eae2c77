/** Pictures of a model: a static {@link Figure}, and the interactive {@link Explorer}. */
package org.debacl.plot;
