package org.debacl.api.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComponentSpecTest {
  @Test
  void listsAndPathsSurviveTheWrittenForm() {
    ComponentSpec spec = ComponentSpec.parse("thing:ids=1, 2,3,file=C:\\a b.csv");
    assertThat(spec.arguments())
        .containsExactly(Map.entry("ids", "1,2,3"), Map.entry("file", "C:\\a b.csv"));
    assertThat(ComponentSpec.parse(spec.toString())).isEqualTo(spec);
  }

  @Test
  void bindingWritesOutDefaultsInOneForm() {
    Parameter<Double> size = Parameter.real("size", "").above(0);
    Declaration declaration = Declaration.of("thing", "", size, Parameter.flag("loud", ""));
    assertThat(declaration.bind(ComponentSpec.parse("thing:size=2.0e1")).spec())
        .hasToString("thing:size=20,loud=false");
    for (String bad : List.of("NaN", "1d", "0", "1e999")) {
      assertThatThrownBy(() -> declaration.bind(ComponentSpec.of("thing").with("size", bad)))
          .hasMessageContaining("Give a number > 0");
    }
  }
}
