package org.debacl.api.internal;

/** The keys of a data set's metadata that the project's own modules use. */
public final class Metadata {
  /** The transform that the values call for. */
  public static final String TRANSFORM = "transform";

  /** Marks curves that, if they came from a .trk file, are in its stored coordinates. */
  public static final String TRK_COORDINATES = "trk_coordinates";

  private Metadata() {}
}
