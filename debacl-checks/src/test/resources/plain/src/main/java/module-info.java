module com.example.plain {
  requires org.debacl.core;
}
