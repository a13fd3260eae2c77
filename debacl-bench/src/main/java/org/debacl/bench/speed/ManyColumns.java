package org.debacl.bench.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.debacl.api.data.Points;
import org.debacl.bench.data.Inputs;
import org.debacl.bench.data.Topics;

/** Times the command with no options on rows that it embeds: images, and up to a million topics. */
public final class ManyColumns {
  private static final Path FASHION = Path.of("/usr/share/datasets/fashion-mnist");
  private static final int IDX_HEADER_BYTES = 16;
  private static final int PIXELS = 784;

  private ManyColumns() {}

  /** Prints a Markdown table. An argument, "fashion" or "topics", runs that part alone. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Command.cluster(Path.of("examples", "topics.npy")).seconds(); // builds the command if need be
    System.out.println("| Work | Seconds |\n|---|--:|");
    if (!List.of(arguments).contains("topics") && Files.exists(FASHION)) {
      Path images = Inputs.npy(fashion(), Inputs.scratch("fashion.npy"));
      print("Fashion-MNIST, `-Xmx1g`", Command.medians(Command.cluster(images).withHeap("1g"))[0]);
      print(
          "Its 15-neighbor graph alone by pynndescent, compiled",
          Command.pythonPeer("pynndescent", images, 15).reportedSeconds());
    }
    if (!List.of(arguments).contains("fashion")) {
      double[] seconds = {topics(100_000).seconds(), topics(1_000_000).seconds()};
      print("100,000 × 384, `-Xmx4g`", seconds[0]);
      print("1,000,000 × 384, `-Xmx4g`", seconds[1]);
    }
  }

  private static Command topics(int rows) throws IOException {
    Path file = Inputs.scratch("topics-" + rows + ".npy");
    return Command.cluster(
            Files.exists(file) ? file : Inputs.npy(Topics.draw(rows, 384, 100), file))
        .withHeap("4g");
  }

  private static Points fashion() throws IOException {
    byte[] pixels = new byte[70_000 * PIXELS];
    int count = 0;
    for (String part : List.of("train", "t10k")) {
      Path file = FASHION.resolve(part + "-images-idx3-ubyte.gz");
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        in.skipNBytes(IDX_HEADER_BYTES);
        count += in.readNBytes(pixels, count, pixels.length - count);
      }
    }
    return Points.wrapUnsigned(pixels, PIXELS);
  }

  private static void print(String work, double seconds) {
    System.out.printf(Locale.ROOT, "| %s | %.1f |%n", work, seconds);
  }
}
