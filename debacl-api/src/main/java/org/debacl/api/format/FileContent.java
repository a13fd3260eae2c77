package org.debacl.api.format;

/** The table or the curves that a {@link FileFormat} has read. Only the framework implements it. */
public interface FileContent {}
