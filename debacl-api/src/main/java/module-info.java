/** DeBaCl's value types and the interfaces that plugins implement. */
@org.jspecify.annotations.NullMarked
module org.debacl.api {
  requires static org.jspecify;

  exports org.debacl.api;
  exports org.debacl.api.data;
  exports org.debacl.api.model;
  exports org.debacl.api.settings;
  exports org.debacl.api.spi;
  exports org.debacl.api.tree;
}
