package org.debacl.api.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.debacl.api.tree.Level;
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

  @Property(tries = 500, seed = "1")
  void anyValuesSurviveTheWrittenForm(
      @ForAll @Chars({'a', ',', '=', '"', ' ', ':'}) @StringLength(max = 6) String first,
      @ForAll @Chars({'a', ',', '=', '"', ' ', ':'}) @StringLength(max = 6) String second) {
    ComponentSpec spec = ComponentSpec.of("thing").with("x", first).with("y", second);
    assertThat(ComponentSpec.parse(spec.toString())).isEqualTo(spec);
  }

  @Test
  void aQuotedValueMayLookLikeArguments() {
    assertThat(ComponentSpec.parse("column:name=\"length, unit=cm\"").arguments())
        .containsExactly(Map.entry("name", "length, unit=cm"));
    assertThatThrownBy(() -> ComponentSpec.parse("column:name=\"length"))
        .hasMessageContaining("stray quote");
  }

  @Test
  void aLevelMayLieBeyondADouble() {
    Parameter<Level> rise = Parameter.level("rise", "").above(0);
    Declaration declaration = Declaration.of("thing", "", rise);
    Arguments tiny = declaration.bind(ComponentSpec.parse("thing:rise=7.4e-1131"));
    assertThat(tiny.get(rise)).isEqualTo(Level.parse("7.4e-1131"));
    assertThat(tiny.spec()).hasToString("thing:rise=7.4e-1131");
    for (String bad : List.of("0", "-1", "high")) {
      assertThatThrownBy(() -> declaration.bind(ComponentSpec.of("thing").with("rise", bad)))
          .hasMessageContaining("Parameter rise");
    }
  }
}
