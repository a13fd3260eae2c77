package org.debacl.spark.internal.shuffle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
  private record Inner(long id, boolean isSet) {}

  private record Outer(int first, Inner inner, double value, int last) {}

  @Test
  void fieldsComeBackInTheirPlacesAndTakeNoMoreThanTheirOwnBytes() {
    RecordCodec codec = RecordCodec.of(Outer.class);
    Outer one = new Outer(1, new Inner(Long.MIN_VALUE, true), -0.0, 2);
    Outer two = new Outer(-3, new Inner(4, false), Double.MIN_VALUE, 5);
    ByteBuffer bytes = ByteBuffer.allocate(2 * codec.mostBytes);
    codec.write(one, bytes);
    codec.write(two, bytes);

    assertThat(bytes.flip().remaining()).isEqualTo(2 * (4 + 8 + 1 + 8 + 4));
    assertThat(List.of(codec.read(bytes), codec.read(bytes))).containsExactly(one, two);
  }
}
