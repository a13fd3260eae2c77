package com.example.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.TableBuilder;

/** A file format: LIBSVM's lines of a label and sparse features, as in {@code +1 2:0.5 7:1}. */
public final class Libsvm implements FileFormat {
  private static final Pattern START = Pattern.compile("[-+.\\d]+ +[1-9]\\d*:[-+.\\deE]+\\s");

  @Override
  public String name() {
    return "LIBSVM";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return START.matcher(input.head()).lookingAt();
  }

  @Override
  public FileContent read(FileInput input) throws IOException {
    TableBuilder table = input.newTable();
    ColumnBuilder labels = table.addColumn("label");
    labels.setAside("a class label");

    List<Map<Integer, Double>> rows = new ArrayList<>();
    BufferedReader text = input.text();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (!line.isBlank()) {
        String[] words = line.strip().split("\\s+");
        labels.setText(rows.size(), words[0]);
        rows.add(features(words, input.name() + ", row " + rows.size()));
      }
    }

    // A feature that is left out is 0, whereas a cell that is never set would be missing.
    int width = rows.stream().flatMap(row -> row.keySet().stream()).reduce(0, Math::max);
    input.requireHeap((long) Double.BYTES * width * rows.size());
    for (int feature = 1; feature <= width; feature++) {
      ColumnBuilder column = table.addColumn("feature" + feature);
      for (int row = 0; row < rows.size(); row++) {
        column.setNumber(row, rows.get(row).getOrDefault(feature, 0.0));
      }
    }
    return table.build(rows.size());
  }

  private static Map<Integer, Double> features(String[] words, String place) {
    Map<Integer, Double> features = new TreeMap<>();
    for (int i = 1; i < words.length; i++) {
      if (!words[i].matches("[1-9]\\d{0,5}:[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        throw new InvalidDataException(
            place + " has a bad feature. Write each as INDEX:VALUE, from 1.");
      }
      String[] parts = words[i].split(":");
      features.put(Integer.valueOf(parts[0]), Double.valueOf(parts[1]));
    }
    return features;
  }
}
