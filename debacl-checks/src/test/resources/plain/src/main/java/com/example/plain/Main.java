package com.example.plain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.debacl.Debacl;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;

/** Prints each row's cluster, given a CSV file, k, and pairs of a kind and a component. */
public final class Main {
  private Main() {}

  /** Uses nothing but debacl-api and debacl-core. */
  public static void main(String[] args) throws IOException {
    double[][] points =
        Files.readAllLines(Path.of(args[0])).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    Settings settings = Settings.automatic().withK(Integer.parseInt(args[1]));
    for (int i = 2; i < args.length; i += 2) {
      settings = settings.with(Kind.valueOf(args[i]), args[i + 1]);
    }
    for (int label :
        Debacl.builder().settings(settings).build().fit(points).clustering().labels()) {
      System.out.println(label);
    }
  }
}
