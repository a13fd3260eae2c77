package org.debacl.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'k': 20, 'pruner': 'size-merge:gamma=5', 'labeler': 'nodes:ids=3,4'}",
        "{'version': 1, 'k': 2e1, 'pruner': [{'size-merge': {'gamma': 5, 'unset': null}}], 'labeler': {'nodes': {'ids': [3, 4]}}}",
        "// mine\r\n{\r\n\u00a0\u00a0'labeler': 'nodes:ids=3,4', 'gamma': 5.0, 'k': '20', 'grid': null,\r\n}"
      })
  void readsEverySpelling(String json) {
    assertThat(read(json))
        .isEqualTo(
            Settings.automatic()
                .withK(20)
                .with(Kind.PRUNER, "size-merge:gamma=5")
                .with(Kind.LABELER, "nodes:ids=3,4"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\ufeff", "UTF-16,''", "UTF-16LE,''", "windows-1252,''"})
  void decodes(String encoding, String mark) {
    byte[] bytes =
        (mark + "{\"ordering\": \"column:name=h\u00f6he\"}").getBytes(Charset.forName(encoding));
    assertThat(read(bytes).get(Kind.ORDERING))
        .containsExactly(ComponentSpec.parse("column:name=h\u00f6he"));
  }

  @Test
  void readsBackWhatItWrites() throws IOException {
    ComponentSpec odd =
        ComponentSpec.of("odd")
            .with("name", "a,b=\"c\"\n")
            .with("zeros", "007")
            .with("list", "1.50,-0,2E+3")
            .with("flag", true)
            .with("none", "");
    Settings settings =
        Settings.automatic()
            .withK(0.01)
            .with(Kind.PRUNER, List.of(odd, ComponentSpec.of("plain")))
            .with(Kind.METRIC, "cosine");
    assertThat(read(Reading.bytes(out -> ConfigFile.write(settings, out)))).isEqualTo(settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "{'labeller': 'leaf'} @ unknown key 'labeller'. The keys there are version, k, gamma",
        "{'k': 5, 'k': 6} @ Duplicate",
        "{'k': 1} @ In config, 'k' is wrong",
        "{'k': '0,5'} @ 'k' must be a number",
        "{'k': [5]} @ 'k' must be a number",
        "{'metric': ['a', 'b']} @ Only one metric",
        "{'metric': {'class': 'java.lang.String'}} @ 'metric.class' must be an object; a component is written like",
        "{'metric': {'a': {'b': {}}}} @ 'metric.a.b' must be a string or a number",
        "{'version': 3, 'new': 1} @ from a newer DeBaCl",
        "{'noise': 'yes'} @ 'noise' must be true or false",
        "{'format': 'debacl-model'} @ is a saved model",
        "{'k': 5 @ cut off",
        "{'k' 5} @ line 1, column 6",
        "{'k': 5} {} @ goes on after",
        "[] @ no JSON object",
        "`` @ no JSON object"
      })
  void refusesByName(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsNesting() {
    assertThatThrownBy(() -> read("{'other': " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32 levels");
  }

  private static Settings read(String json) {
    return read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static Settings read(byte[] bytes) {
    return ConfigFile.read(new ByteArrayInputStream(bytes), "config");
  }
}
