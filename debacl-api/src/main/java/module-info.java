/** DeBaCl's value types and the interfaces that plugins implement. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module org.debacl.api {
  requires static org.jspecify;

  exports org.debacl.api;
  exports org.debacl.api.data;
  exports org.debacl.api.format;
  exports org.debacl.api.model;
  exports org.debacl.api.settings;
  exports org.debacl.api.spi;
  exports org.debacl.api.tree;

  // Shared with the project's own modules only, and no promise to anyone else.
  exports org.debacl.api.lookup to
      org.debacl.cli,
      org.debacl.core,
      org.debacl.plot;
  exports org.debacl.api.pipe to
      org.debacl.cli;
  exports org.debacl.api.storage to
      org.debacl.io;
  exports org.debacl.api.internal to
      org.debacl.cli,
      org.debacl.core,
      org.debacl.functional,
      org.debacl.io,
      org.debacl.plot;
  exports org.debacl.api.weight to
      org.debacl.cli,
      org.debacl.core,
      org.debacl.functional,
      org.debacl.io,
      org.debacl.plot;
}
