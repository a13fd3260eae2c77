/** What sets each cluster apart, and how clusters agree with the user's labels. */
@NullMarked
package org.debacl.core.profile;

import org.jspecify.annotations.NullMarked;
