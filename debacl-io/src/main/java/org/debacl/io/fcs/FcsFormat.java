package org.debacl.io.fcs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.format.Input;
import org.debacl.io.format.UnreadableFormats;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.Names;
import org.debacl.io.table.NumberArrays;

/** The events of a cytometer, on the linear scale and compensated. */
public final class FcsFormat implements FileFormat {
  private static final int HEADER_BYTES = 58;
  private static final int MAX_TEXT_END = 99_999_999;
  private static final int CHUNK_BYTES = 1 << 16;

  @Override
  public String name() {
    return "FCS";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return input.head().startsWith("FCS")
        && input.head().startsWith(".", 4)
        && input.head().startsWith("    ", 6);
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    InputStream in = new BufferedInputStream(input.stream(), CHUNK_BYTES);
    String header =
        new String(Source.readFully(in, HEADER_BYTES).array(), StandardCharsets.ISO_8859_1);
    if (!List.of("2.0", "3.0", "3.1").contains(header.substring(3, 6))) {
      throw UnreadableFormats.refusal(
          input.name(),
          "of FCS version " + Names.quote(header.substring(3, 6)),
          "Export it as FCS 3.1.");
    }
    long textStart = offset(header, 0);
    long textEnd = offset(header, 1);
    if (textStart < HEADER_BYTES || textEnd <= textStart || textEnd > MAX_TEXT_END) {
      throw input.damaged("its header does not say where its keywords are");
    }
    Source.skip(in, textStart - HEADER_BYTES);
    // By a common mistake, the keywords are said to end on the first byte of the events.
    long afterText = offset(header, 2) == textEnd ? textEnd : textEnd + 1;
    Keywords keywords =
        new Keywords(input, Source.readFully(in, (int) (afterText - textStart)).array());
    // Offsets of more than eight digits are in the keywords alone.
    boolean fitsHeader = offset(header, 2) > 0 && offset(header, 3) > 0;
    long start = fitsHeader ? offset(header, 2) : (long) keywords.number("$BEGINDATA");
    long end = fitsHeader ? offset(header, 3) : (long) keywords.number("$ENDDATA");
    if (start < afterText) {
      throw input.damaged("its events do not follow its keywords");
    }
    List<Channel> channels = channels(input, keywords);
    int eventBytes = channels.stream().mapToInt(channel -> channel.bits() / Byte.SIZE).sum();
    long events =
        (long) keywords.number("$TOT", Math.floor((end + 1.0 - (double) start) / eventBytes));
    long size = input.source().size();
    // Writers disagree by one on where a segment ends.
    double last = (double) start + (double) events * eventBytes;
    if (events < 0 || last > end + 2.0 || (size != Source.UNKNOWN_SIZE && last > (double) size)) {
      throw input.damaged(
          "it promises " + Names.count(events, "event") + ", but has room for fewer");
    }
    if (events == 0) {
      throw new InvalidDataException(
          input.name() + " has no events. Give a file with at least one.");
    }
    Limits.requireShape(input.name(), events, channels.size());
    if (keywords.number("$NEXTDATA", 0) > 0) {
      input.warn(
          input.name()
              + " holds several data sets, and the first is read. Export any other as a file of its own.");
    }
    Source.skip(in, start - afterText);
    NumberArray values = readEvents(input, in, keywords, channels, (int) events);
    return new EventTable(input, values, new Markers(channels, keywords));
  }

  private static long offset(String header, int field) {
    return Names.position(header.substring(10 + 8 * field, 18 + 8 * field)) + 1L;
  }

  private static List<Channel> channels(Input input, Keywords keywords) {
    String type = keywords.text("$DATATYPE").toUpperCase(Locale.ROOT);
    String mode = keywords.text("$MODE").toUpperCase(Locale.ROOT);
    if (type.equals("A") || mode.equals("C") || mode.equals("U")) {
      throw UnreadableFormats.refusal(
          input.name(),
          "an FCS file of " + (type.equals("A") ? "ASCII values" : "histograms"),
          "Export it as FCS 3.1.");
    }
    if (!List.of("I", "F", "D").contains(type)) {
      throw keywords.flawed("$DATATYPE");
    }
    double count = keywords.number("$PAR");
    if (count < 1 || count > Limits.MAX_COLUMNS) {
      throw keywords.flawed("$PAR");
    }
    List<Channel> channels = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      Channel channel = Channel.of(keywords, number, type.equals("I"));
      int bits = channel.bits();
      if (type.equals("I")
          ? bits < Byte.SIZE || bits > Long.SIZE || bits % Byte.SIZE != 0
          : bits != (type.equals("F") ? Float.SIZE : Double.SIZE)) {
        throw new InvalidDataException(
            "%s stores channel %s in %s bits, which cannot be read for its data type. Export it as FCS 3.1."
                .formatted(input.name(), Names.quote(channel.name()), bits));
      }
      channels.add(channel);
    }
    return channels;
  }

  private static NumberArray readEvents(
      Input input, InputStream in, Keywords keywords, List<Channel> channels, int events)
      throws IOException {
    String order = keywords.text("$BYTEORD").replace(" ", "");
    boolean isLittle = order.startsWith("1") && "1,2,3,4,5,6,7,8".startsWith(order);
    if (!isLittle && !(order.endsWith("1") && "8,7,6,5,4,3,2,1".endsWith(order))) {
      throw keywords.flawed("$BYTEORD");
    }
    boolean isInteger = keywords.text("$DATATYPE").equalsIgnoreCase("I");
    Optional<Compensation> compensation = Compensation.of(input, keywords, channels);
    int width = channels.size();
    boolean keepsFloats =
        !isInteger
            && compensation.isEmpty()
            && channels.stream()
                .allMatch(channel -> channel.bits() == Float.SIZE && channel.factor() == 1);
    NumberArray values =
        NumberArrays.allocate(
            input.name(), keepsFloats ? Float.BYTES : Double.BYTES, events * width);
    int eventBytes = channels.stream().mapToInt(channel -> channel.bits() / Byte.SIZE).sum();
    ByteBuffer chunk = ByteBuffer.allocate(0);
    double[] event = new double[width];
    for (int row = 0; row < events; row++) {
      if (!chunk.hasRemaining()) {
        Execution.checkCancelled();
        chunk =
            Source.readFully(in, Math.min(events - row, CHUNK_BYTES / eventBytes + 1) * eventBytes);
      }
      for (int column = 0; column < width; column++) {
        event[column] =
            channels.get(column).scale(next(chunk, channels.get(column), isInteger, isLittle));
      }
      compensation.ifPresent(matrix -> matrix.apply(event));
      for (int column = 0; column < width; column++) {
        values.set(row * width + column, event[column]);
      }
    }
    return values;
  }

  private static double next(
      ByteBuffer chunk, Channel channel, boolean isInteger, boolean isLittle) {
    long bits = 0;
    for (int shift = 0; shift < channel.bits(); shift += Byte.SIZE) {
      bits |=
          Byte.toUnsignedLong(chunk.get())
              << (isLittle ? shift : channel.bits() - Byte.SIZE - shift);
    }
    if (isInteger) {
      return (double) (bits & channel.mask());
    }
    return channel.bits() == Float.SIZE
        ? Float.intBitsToFloat((int) bits)
        : Double.longBitsToDouble(bits);
  }
}
