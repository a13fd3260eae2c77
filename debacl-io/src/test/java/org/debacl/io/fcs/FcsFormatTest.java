package org.debacl.io.fcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.debacl.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are made here, and those of five cytometers. */
public class FcsFormatTest {
  private static final String PANEL =
      "$PAR/4/$TOT/2/$DATATYPE/F/$BYTEORD/4,3,2,1/$P1N/Time/$P2N/FSC-A/$P3N/FITC-A/$P3S/CD4//8/$P4N/PE-A/$P4S/CD3/"
          + "$P1B/32/$P2B/32/$P3B/32/$P4B/32/$P3R/262144/$P4R/262144/$SPILLOVER/2,PE-A,FITC-A,1,0.5,0.25,1/";

  /** Returns a file of two events, whose true CD4/8 and CD3 are 100 and 40, and 0 and 8. */
  public static byte[] panel() {
    return fcs(PANEL, floats(0, 9, 120, 65, 1, 9, 4, 8));
  }

  @Test
  void compensatesTheMarkersAndSetsTheRestAside() {
    DataFile file = read(AUTOMATIC, panel());
    assertThat(points(file).columnNames()).containsExactly("CD4/8", "CD3");
    assertThat(points(file).values()).containsExactly(new double[] {100, 40, 0, 8}, within(1e-12));
    assertThat(Debacl.builder().build().fit(file.data()).settings().get(Kind.TRANSFORM))
        .containsExactly(ComponentSpec.parse("arcsinh:cofactor=150"));
    assertThat(Debacl.builder().k(2).build().fit(file.data()).warnings())
        .anyMatch(warning -> warning.contains("--transform arcsinh:cofactor=150"));
  }

  @Test
  void aChannelAnswersToItsDetectorToo() {
    DataReader reader = AUTOMATIC.withColumns(List.of("pe-a", "Time")).withCompensation(false);
    assertThat(rows(read(reader, panel()))).isDeepEqualTo(new double[][] {{65, 0}, {8, 1}});
  }

  @Test
  void integersAreMaskedAndBroughtToTheLinearScale() {
    String keywords =
        "$PAR/2/$DATATYPE/I/$BYTEORD/1,2/$P1N/FL1/$P1B/16/$P1R/1024/$P1E/4,0/$P2N/FL2/$P2B/8/$P2R/256/$P2G/2/";
    assertThat(rows(read(AUTOMATIC, fcs(keywords, new byte[] {0, (byte) 0x82, (byte) 201})))[0])
        .containsExactly(100, 100.5);
  }

  @Test
  void theLastKeywordNeedsNoDelimiter() {
    String keywords = "$PAR/1/$DATATYPE/I/$BYTEORD/1,2/$P1B/8/$TOT/12";
    assertThat(rows(read(AUTOMATIC, fcs(keywords, new byte[12])))).hasDimensions(12, 1);
  }

  @Test
  void massCytometryHasItsOwnCofactorAndControls() {
    String keywords =
        "$PAR/4/$DATATYPE/F/$BYTEORD/4,3,2,1/$P1N/Event_length/$P2N/Ir191Di/$P2S/191Ir_DNA1/$P3N/Nd145Di/$P3S/145Nd_CD4/$P4N/Xe131Di/$P4S/131Xe/$P1B/32/$P2B/32/$P3B/32/$P4B/32/";
    Points points = points(read(AUTOMATIC, fcs(keywords, floats(30, 900, 50, 0))));
    assertThat(points.columnNames()).containsExactly("145Nd_CD4");
    assertThat(points.metadata()).containsValue("arcsinh:cofactor=5");
    assertThat(read(AUTOMATIC, fcs(keywords, floats(30, 6, 3, 0))).data().metadata())
        .as("already transformed")
        .isEmpty();
  }

  @Test
  void refusesAFileThatIsCutOffAnywhere() {
    byte[] whole = panel();
    for (int length = 10; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(AUTOMATIC, part))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("cut off");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "calibur,37395,3,FL1-H",
    "cyflow,725,6,FL1",
    "flowsom,19225,10,GFP",
    "fortessa,11585,4,FITC-A",
    "macsquant,8129,1,GFP/FITC-A"
  })
  void readsTheMarkersOfRealFiles(String name, int events, int markers, String first) {
    DataFile file = AUTOMATIC.read(Reading.shared("formats/" + name + ".fcs"));
    assertThat(rows(file)).hasDimensions(events, markers);
    assertThat(points(file).columnNames()).startsWith(first);
  }

  /** Returns a file whose header promises this many bytes of events. */
  public static byte[] fcs(String keywords, byte[] events, int promisedBytes) {
    int start = 59 + keywords.length();
    byte[] top =
        String.format(
                Locale.ROOT,
                "FCS3.1    %8d%8d%8d%8d%8d%8d/%s",
                58,
                start - 1,
                start,
                start + promisedBytes - 1,
                0,
                0,
                keywords)
            .getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(top.length + events.length).put(top).put(events).array();
  }

  private static byte[] fcs(String keywords, byte[] events) {
    return fcs(keywords, events, events.length);
  }

  private static byte[] floats(float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    return bytes.array();
  }
}
