package org.debacl.io.json;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.io.source.Limits;
import org.debacl.io.table.Names;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says where and why a file is wrong, without Jackson's advice to programmers. */
final class JsonErrors {
  private JsonErrors() {}

  /** What a deserializer throws to say what the value at its place must be. */
  static final class Expected extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Expected(String what) {
      super(what);
    }
  }

  /** Jackson wraps whatever passes through it, also what is no flaw of the document. */
  static void rethrowForeignCause(JacksonException failure) throws IOException {
    if (failure.getCause() instanceof IOException cause) {
      throw cause;
    }
    if (failure.getCause() instanceof CancellationException
        || failure.getCause() instanceof InvalidDataException) {
      throw (RuntimeException) failure.getCause();
    }
  }

  static String explain(String file, JacksonException failure) {
    String key =
        Names.quote(
            failure.getPath().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(".")));
    String place = "In " + file + ", " + key;
    String reason = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "%s has the unknown key %s. The keys there are %s."
          .formatted(file, key, keysOf(unknown.getReferringClass()));
    }
    if (failure.getCause() instanceof Expected expected) {
      return place + " must be " + expected.getMessage() + ".";
    }
    if (failure.getCause() instanceof InvalidSettingException refused) {
      return place + " is wrong: " + refused.getMessage();
    }
    if (failure instanceof MismatchedInputException mismatch) {
      return reason.startsWith("Null value for creator") || reason.startsWith("Cannot map `null`")
          ? file + " lacks a value for the key " + key + ". Save it again."
          : place + " must be " + describe(mismatch.getTargetType()) + ".";
    }
    return failure instanceof InputCoercionException
        ? place + " must be " + describe(int.class) + "."
        : ofSyntax(file, reason, failure);
  }

  private static String keysOf(Class<?> record) {
    return Stream.of(record.getRecordComponents())
        .map(component -> component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  private static String describe(@Nullable Class<?> type) {
    return switch (type == null ? "" : type.getSimpleName()) {
      case "double", "Double", "Number", "BigDecimal" -> "a number, with a point for any decimals";
      case "int", "Integer" -> "whole, and no larger than " + Integer.MAX_VALUE;
      case "int[]" -> "whole numbers in a list";
      case "double[]" -> "a list of numbers";
      case "Boolean" -> "true or false";
      case "String" -> "a string or a number";
      case "Map", "LinkedHashMap", "ComponentJson" ->
          "an object; a component is " + ComponentJson.FORMS;
      default -> "an object or a list, as docs/file-formats.md describes";
    };
  }

  private static String ofSyntax(String file, String reason, JacksonException failure) {
    if (reason.contains("end-of-input")) {
      return file + " is cut off, or lacks a closing bracket or quote. Complete it.";
    }
    if (failure instanceof StreamConstraintsException && reason.contains("nesting")) {
      return file
          + " is nested deeper than the limit of "
          + Limits.MAX_JSON_DEPTH
          + " levels. Check that it is the right file.";
    }
    TokenStreamLocation at = failure.getLocation();
    String place =
        at == null || at.getLineNr() < 1
            ? ""
            : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
    String brief =
        reason.replaceAll(
            "(?s)(: enable `| \\(for \\w+ starting|, from `| \\(not recognized as).*", "");
    return file + place + " is not valid JSON. " + brief.replaceAll("\\p{Cntrl}", " ") + ".";
  }
}
