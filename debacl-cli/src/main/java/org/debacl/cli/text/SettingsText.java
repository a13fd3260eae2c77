package org.debacl.cli.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.debacl.api.internal.Shell;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;

/** Shows settings as flags that can be pasted into a shell, unless a long list was shortened. */
public final class SettingsText {
  private static final int LONGEST_LIST = 20;
  private static final int SHORTENED_LIST = 3;

  private SettingsText() {}

  /** Returns the flags that repeat a fit on the same file. */
  public static String ofFit(Settings fitted, Settings given, List<String> excludedColumns) {
    // The same data gives the same centers and scales again, so they need no showing.
    ComponentSpec plain = ComponentSpec.of("standardize");
    boolean isPlain =
        given.get(Kind.TRANSFORM).stream().allMatch(spec -> spec.arguments().isEmpty());
    List<ComponentSpec> transforms =
        fitted.get(Kind.TRANSFORM).stream()
            .map(spec -> isPlain && spec.name().equals(plain.name()) ? plain : spec)
            .toList();
    String flags = of(fitted.with(Kind.TRANSFORM, transforms));
    return excludedColumns.isEmpty() ? flags : exclusion(excludedColumns) + " " + flags;
  }

  private static String exclusion(List<String> columns) {
    String list = String.join(",", columns);
    return "--exclude" + (list.startsWith("-") ? "=" : " ") + Shell.quote(list);
  }

  public static String of(Settings settings) {
    StringJoiner flags = new StringJoiner(" ");
    if (settings.k().isPresent()) {
      flags.add(
          "--k "
              + BigDecimal.valueOf(settings.k().getAsDouble())
                  .stripTrailingZeros()
                  .toPlainString());
    }
    for (Kind kind : Kind.values()) {
      for (ComponentSpec spec : settings.get(kind)) {
        flags.add("--" + kind + " " + Shell.quote(shortened(spec).toString()));
      }
    }
    if (settings.noise().orElse(false)) {
      flags.add("--noise");
    }
    return flags.toString();
  }

  private static ComponentSpec shortened(ComponentSpec spec) {
    ComponentSpec shortened = spec;
    for (Map.Entry<String, String> argument : spec.arguments().entrySet()) {
      List<String> items = List.of(argument.getValue().split(",", -1));
      if (items.size() > LONGEST_LIST) {
        String start = String.join(",", items.subList(0, SHORTENED_LIST));
        shortened = shortened.with(argument.getKey(), start + ",...(" + items.size() + " in all)");
      }
    }
    return shortened;
  }
}
