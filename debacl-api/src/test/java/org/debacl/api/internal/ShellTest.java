package org.debacl.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShellTest {
  @Test
  void quotesOnlyWhatAShellWouldChange() {
    assertThat(
            Stream.of("size-merge:gamma=0.5", "größe", "", "=a", "~", "it's $x").map(Shell::quote))
        .containsExactly("size-merge:gamma=0.5", "größe", "''", "'=a'", "'~'", "'it'\\''s $x'");
  }
}
