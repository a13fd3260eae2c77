package org.debacl.api.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Variable;

/** Checks and finds variables. */
public final class Variables {
  private static final int NAMES_OFFERED = 20;

  private Variables() {}

  /** Returns the variable, if it has a value for each row of the data. */
  public static Variable checked(Variable variable, Dataset data) {
    if (variable.rowCount() != data.rowCount()) {
      throw new InvalidDataException(
          "The variable '%s' has %s values for %s rows. Give one for each row of the model's data."
              .formatted(variable.name(), variable.rowCount(), data.rowCount()));
    }
    return variable;
  }

  /** Returns the data's own measurements, then the others, checked, and then its own names. */
  public static List<Variable> with(Dataset data, List<Variable> others) {
    List<Variable> all = new ArrayList<>(Variable.of(data));
    int measurements =
        (int) all.stream().filter(own -> own.type() == Variable.Type.NUMBERS).count();
    all.addAll(measurements, others.stream().map(other -> checked(other, data)).toList());
    return all;
  }

  /** Returns the variable that names the rows: the first of that type. */
  public static Optional<Variable> names(List<Variable> variables) {
    return variables.stream()
        .filter(variable -> variable.type() == Variable.Type.NAMES)
        .findFirst();
  }

  /** Returns the position of a name, given exactly or else in another case, for some purpose. */
  public static int indexOf(String name, List<String> names, String purpose) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).strip().equalsIgnoreCase(name.strip())) {
        return column;
      }
    }
    throw new InvalidSettingException(
        "There is no column '%s' %s. Choose among: %s%s"
            .formatted(
                name,
                purpose,
                String.join(", ", names.subList(0, Math.min(NAMES_OFFERED, names.size()))),
                names.size() > NAMES_OFFERED ? ", ..." : "."));
  }

  /** Returns the variable of this name, as {@link #indexOf} finds it. */
  public static Variable find(String name, List<Variable> variables, String purpose) {
    return variables.get(indexOf(name, variables.stream().map(Variable::name).toList(), purpose));
  }
}
