/** An application that uses DeBaCl. It runs on the class path too. */
module com.example.consumer {
  requires org.debacl.guice;
  requires org.debacl.io;

  opens com.example.consumer to
      com.google.guice;
}
