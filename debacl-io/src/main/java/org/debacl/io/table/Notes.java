package org.debacl.io.table;

import java.util.ArrayList;
import java.util.List;

/** What the user should hear about how a file was read. */
public final class Notes {
  private final List<String> notices = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Records something that was done and is almost surely right. */
  public void notice(String message) {
    notices.add(message);
  }

  /** Records something that may be wrong, with the flag that settles it. */
  public void warn(String message) {
    warnings.add(message);
  }

  public void addAll(Notes other) {
    notices.addAll(other.notices);
    warnings.addAll(other.warnings);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
