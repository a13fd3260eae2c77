package org.debacl.bench.files;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.debacl.Debacl;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Model;
import org.debacl.io.DataReader;
import org.debacl.io.LabelWriter;
import org.debacl.io.json.ModelFile;

/**
 * Times the first read and write in a JVM, as the command pays them, at 1,000,000 x 2 with all 17
 * digits. The optional argument is the number of JVMs to run, by default 5.
 */
public final class ColdFiles {
  private static final int ROWS = 1_000_000;
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private ColdFiles() {}

  public static void main(String[] args) throws Exception {
    Path csv = Files.createTempFile("debacl", ".csv");
    try {
      writeCsv(csv);
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command =
          List.of(
              java,
              "--add-modules=jdk.incubator.vector",
              "-XX:+UseParallelGC",
              "-cp",
              System.getProperty("java.class.path"),
              Once.class.getName(),
              csv.toString());
      for (int run = args.length == 0 ? 5 : Integer.parseInt(args[0]); run > 0; run--) {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
          throw new IllegalStateException("The measuring JVM failed.");
        }
      }
    } finally {
      Files.delete(csv);
    }
  }

  private static void writeCsv(Path file) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("x,y\n");
      for (int row = 0; row < ROWS; row++) {
        out.write((8 * (row % 10) + random.nextGaussian()) + "," + random.nextGaussian() + "\n");
      }
    }
  }

  private static <T> T timed(String step, Callable<T> work) throws Exception {
    long cpuStart = SYSTEM.getProcessCpuTime();
    long start = System.nanoTime();
    T result = work.call();
    double wall = (System.nanoTime() - start) / 1e6;
    double cpu = (SYSTEM.getProcessCpuTime() - cpuStart) / 1e6;
    System.out.printf(Locale.ROOT, "%-14s %6.0f ms %6.0f ms of CPU%n", step, wall, cpu);
    return result;
  }

  /** One cold run. */
  public static final class Once {
    private Once() {}

    public static void main(String[] args) throws Exception {
      Dataset data = timed("read CSV", () -> DataReader.automatic().read(Path.of(args[0])).data());
      Model model = Debacl.builder().k(20).gamma(1000).build().fit(data);
      LabelWriter labels = LabelWriter.of(model.clustering());
      Path result = Files.createTempFile("debacl", ".out");
      try {
        timed(
            "write labels",
            () -> {
              try (OutputStream out = Files.newOutputStream(result)) {
                labels.write(data, out);
              }
              return result;
            });
        timed(
            "save model",
            () -> {
              ModelFile.write(model, result);
              return result;
            });
        timed("open model", () -> ModelFile.read(result));
      } finally {
        Files.delete(result);
      }
    }
  }
}
