package org.debacl.core.neighbors;

import org.debacl.core.index.Space;

/** A neighborhood that tells where its row is, for built-in orderings that search on their own. */
public interface IndexedNeighborhood {
  /** Returns the space of the sites for a training row, and else one that it prepared. */
  Space space();

  /** Returns the row's position in that space. */
  int position();
}
