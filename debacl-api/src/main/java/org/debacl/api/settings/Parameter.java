package org.debacl.api.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Level;
import org.jspecify.annotations.Nullable;

/**
 * One typed parameter of a component. It is required unless it has a default or is {@link
 * #optional}. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  /** What a parameter holds. Later releases may add types. */
  public enum Type {
    /** A whole number. */
    INTEGER("a whole number"),
    /** A finite number. */
    REAL("a number"),
    /** A {@link Level}: a number of any magnitude, {@code inf} or {@code -inf}. */
    LEVEL("a number of any magnitude"),
    /** True or false. */
    FLAG("true or false"),
    /** Any text. */
    TEXT("text"),
    /** One of a few words. */
    CHOICE("one of"),
    /** A column of the input, which the command reads as an attribute and not as a coordinate. */
    COLUMN("a column name"),
    /** The path of a file that the component reads. */
    FILE("a file"),
    /** A list of whole numbers. */
    INTEGERS("whole numbers"),
    /** A list of finite numbers. */
    REALS("numbers");

    private final String phrase;

    Type(String phrase) {
      this.phrase = phrase;
    }
  }

  private final String name;
  private final String description;
  private final Type type;
  private final Function<String, T> parser;
  private final List<Limit<T>> limits;
  private final @Nullable T defaultValue;
  private final boolean required;

  private record Limit<T>(String phrase, Predicate<T> holds) {}

  private Parameter(String name, String description, Type type, Function<String, T> parser) {
    this.name = Declaration.checkedName(name);
    this.description = description;
    this.type = type;
    this.parser = parser;
    this.limits = List.of();
    this.defaultValue = null;
    this.required = true;
  }

  private Parameter(
      Parameter<T> base, List<Limit<T>> limits, @Nullable T defaultValue, boolean required) {
    this.name = base.name;
    this.description = base.description;
    this.type = base.type;
    this.parser = base.parser;
    this.limits = limits;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, String description) {
    return new Parameter<>(name, description, Type.INTEGER, Parameter::parseInteger);
  }

  /** Declares a finite number. */
  public static Parameter<Double> real(String name, String description) {
    return new Parameter<>(name, description, Type.REAL, Parameter::parseReal);
  }

  /** Declares a value on the λ scale, which in many dimensions leaves the range of a double. */
  public static Parameter<Level> level(String name, String description) {
    return new Parameter<>(name, description, Type.LEVEL, Level::parse);
  }

  /** Declares a switch that is off by default. */
  public static Parameter<Boolean> flag(String name, String description) {
    return new Parameter<>(name, description, Type.FLAG, Parameter::parseFlag).withDefault(false);
  }

  /** Declares text. */
  public static Parameter<String> text(String name, String description) {
    return new Parameter<>(name, description, Type.TEXT, Function.identity());
  }

  /** Declares one of the given words. */
  public static Parameter<String> choice(String name, String description, String... choices) {
    return new Parameter<String>(name, description, Type.CHOICE, Function.identity())
        .limited(String.join(", ", choices), List.of(choices)::contains);
  }

  /** Declares the name of an attribute of the rows; see {@link Type#COLUMN}. */
  public static Parameter<String> column(String name, String description) {
    return new Parameter<>(name, description, Type.COLUMN, Function.identity());
  }

  /** Declares a file to read. */
  public static Parameter<Path> file(String name, String description) {
    return new Parameter<>(name, description, Type.FILE, Path::of);
  }

  /** Declares a list of one or more whole numbers. */
  public static Parameter<List<Integer>> integers(String name, String description) {
    return new Parameter<>(
        name, description, Type.INTEGERS, text -> parseList(text, Parameter::parseInteger));
  }

  /** Declares a list of one or more finite numbers. */
  public static Parameter<List<Double>> reals(String name, String description) {
    return new Parameter<>(
        name, description, Type.REALS, text -> parseList(text, Parameter::parseReal));
  }

  /** Returns a copy whose numbers are at least this. */
  public Parameter<T> atLeast(double bound) {
    return bounded(">= ", bound, number -> number >= bound);
  }

  /** Returns a copy whose numbers exceed this. */
  public Parameter<T> above(double bound) {
    return bounded("> ", bound, number -> number > bound);
  }

  /** Returns a copy whose numbers are at most this. */
  public Parameter<T> atMost(double bound) {
    return bounded("<= ", bound, number -> number <= bound);
  }

  /** Returns a copy that takes this value when none is given. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(this, limits, value, false);
  }

  /** Returns a copy that may be left out; the description should say what happens then. */
  public Parameter<T> optional() {
    return new Parameter<>(this, limits, null, false);
  }

  /** Returns the key in a {@link ComponentSpec}. */
  public String name() {
    return name;
  }

  /** Returns the help text. */
  public String description() {
    return description;
  }

  /** Returns what the parameter holds. */
  public Type type() {
    return type;
  }

  /** Returns whether a value must be given. */
  public boolean isRequired() {
    return required;
  }

  /** Returns the default in its written form, if there is one. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultValue).map(ComponentSpec::text);
  }

  /** Describes the values accepted, such as "a number > 0 and &lt;= 1". */
  public String accepts() {
    StringJoiner text = new StringJoiner(" and ", type.phrase + " ", "").setEmptyValue(type.phrase);
    for (Limit<T> limit : limits) {
      text.add(limit.phrase());
    }
    return text.toString();
  }

  T parse(String component, String text) {
    T value;
    try {
      value = parser.apply(text);
    } catch (IllegalArgumentException | ArithmeticException | InvalidSettingException malformed) {
      throw rejected(component, text);
    }
    for (Limit<T> limit : limits) {
      if (!limit.holds().test(value)) {
        throw rejected(component, text);
      }
    }
    return value;
  }

  /** Checks a value, and returns it in one form. */
  String canonical(String component, String text) {
    T value = parse(component, text);
    // Beyond a double's range, printing a level and reading it again could move its last digit.
    return value instanceof Level level && !Level.of(level.doubleValue()).equals(level)
        ? text
        : ComponentSpec.text(value);
  }

  private InvalidSettingException rejected(String component, String text) {
    return new InvalidSettingException(
        "Parameter " + name + " of '" + component + "' is '" + text + "'. Give " + accepts() + ".");
  }

  private Parameter<T> bounded(String relation, double bound, DoublePredicate holds) {
    if (!List.of(Type.INTEGER, Type.REAL, Type.LEVEL, Type.INTEGERS, Type.REALS).contains(type)) {
      throw new IllegalStateException("Parameter " + name + " is not numeric, so it has no range.");
    }
    return limited(relation + ComponentSpec.text(bound), value -> allNumbers(value, holds));
  }

  private static boolean allNumbers(Object value, DoublePredicate holds) {
    if (value instanceof Level level) {
      // A level too small for a double is still above 0.
      return holds.test(
          Double.isFinite(level.log())
              ? Math.max(Double.MIN_VALUE, level.doubleValue())
              : level.doubleValue());
    }
    return value instanceof List<?> list
        ? list.stream().allMatch(item -> allNumbers(item, holds))
        : holds.test(((Number) value).doubleValue());
  }

  private Parameter<T> limited(String phrase, Predicate<T> holds) {
    List<Limit<T>> more = new ArrayList<>(limits);
    more.add(new Limit<>(phrase, holds));
    return new Parameter<>(this, more, defaultValue, required);
  }

  private static int parseInteger(String text) {
    return new BigDecimal(text).intValueExact();
  }

  private static double parseReal(String text) {
    // BigDecimal refuses what parseDouble lets through: NaN, hexadecimal and suffixes like "1d".
    double value = new BigDecimal(text).signum() == 0 ? 0 : Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private static boolean parseFlag(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(text);
    }
    return text.equals("true");
  }

  private static <E> List<E> parseList(String text, Function<String, E> item) {
    return Arrays.stream(text.strip().split("\\s*[,\\s]\\s*", -1)).map(item).toList();
  }
}
