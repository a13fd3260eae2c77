package org.debacl.api.internal;

/** The keys of a data set's metadata that the project's own modules use. */
public final class Metadata {
  /** The transform that the values call for. */
  public static final String TRANSFORM = "transform";

  /** Marks curves that, if they came from a .trk file, are in its stored coordinates. */
  public static final String TRK_COORDINATES = "trk_coordinates";

  /** The column that rows of text were read from. Such rows are saved with a model. */
  public static final String TEXT_COLUMN = "text_column";

  private Metadata() {}
}
