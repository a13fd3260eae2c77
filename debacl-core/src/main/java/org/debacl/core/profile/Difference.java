package org.debacl.core.profile;

import java.util.Optional;
import org.debacl.api.model.ClusterProfile;

/** The one implementation of {@link ClusterProfile.Trait}. */
record Difference(
    String variable, Optional<String> label, double inCluster, double inRest, double separation)
    implements ClusterProfile.Trait {}
