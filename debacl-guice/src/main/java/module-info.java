/** A Guice module that binds a configured pipeline. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-transitive-automatic") // DebaclModule is one of Guice's modules.
module org.debacl.guice {
  requires transitive com.google.guice;
  requires transitive org.debacl.core;
  requires static org.jspecify;

  // Guice is an automatic module, which cannot ask for the named modules that it needs.
  requires com.google.common;
  requires transitive jakarta.inject;

  exports org.debacl.guice;
}
