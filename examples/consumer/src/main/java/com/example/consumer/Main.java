package com.example.consumer;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.debacl.guice.DebaclModule;
import org.debacl.io.DataReader;
import org.debacl.io.json.ConfigFile;
import org.debacl.io.json.ModelFile;

/** Clusters a file with a pipeline that is configured in JSON and injected by Guice. */
public final class Main {
  private final Pipeline pipeline;

  @Inject
  Main(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Takes the configuration, the data, and the file to save the model in. */
  public static void main(String[] args) {
    if (args.length != 3) {
      System.err.println("Usage: Main CONFIG.json DATA MODEL.json");
      System.exit(2);
    }
    Settings settings = ConfigFile.read(Path.of(args[0]));
    Guice.createInjector(DebaclModule.of(settings))
        .getInstance(Main.class)
        .run(Path.of(args[1]), Path.of(args[2]));
  }

  private void run(Path dataFile, Path modelFile) {
    Dataset data = DataReader.automatic().read(dataFile).data();
    Model model = pipeline.fit(data);
    for (ClusterSummary summary : model.clusterSummaries()) {
      System.out.println("cluster " + summary.cluster() + ": " + summary.size() + " rows");
    }
    model.warnings().forEach(System.err::println);

    ModelFile.write(model, modelFile);
    Clustering predicted = ModelFile.read(modelFile).predict(data);
    boolean agrees = Arrays.equals(predicted.labels(), model.clustering().labels());
    System.out.println("the saved model agrees: " + agrees);
  }
}
