package org.debacl.api.spi;

import org.debacl.api.data.Dataset;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * Marks a provider, or a component given as an object, that goes by the rows' weights or has no use
 * for them. It reads {@link Dataset#weight}, {@link Node#weight}, {@link LevelSetTree#totalWeight}
 * and {@link NeighborVisitor#weighted} where it would have counted rows.
 *
 * <p>Any other component is shown a row of whole weight w as w equal rows, and is refused where a
 * weight is not whole. No component is fitted to rows of weight 0.
 */
public interface WeightAware {}
