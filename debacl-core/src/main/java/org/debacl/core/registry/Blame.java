package org.debacl.core.registry;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.PluginException;
import org.jspecify.annotations.Nullable;

/**
 * Names a component in the errors that it causes.
 *
 * @param who the component, such as "The pruner 'mine' (com.example.Mine)"
 * @param namesItself whether its own messages about data and settings already say where they come
 *     from
 */
public record Blame(String who, boolean namesItself) {
  private static final List<String> OWN_PACKAGES =
      List.of("org.debacl.core.", "org.debacl.cd.", "org.debacl.functional.", "org.debacl.io.");

  /** Blames something whose messages need no introduction. */
  public Blame(String who) {
    this(who, true);
  }

  static Blame of(String who, Class<?> code) {
    boolean isOwn = false;
    for (String prefix : OWN_PACKAGES) {
      isOwn |= code.getName().startsWith(prefix);
    }
    return new Blame(who, isOwn);
  }

  /**
   * Runs the component's code, and turns what it should not throw into a {@link PluginException}.
   */
  public <R> R call(Supplier<@Nullable R> code) {
    R result;
    try {
      result = code.get();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError thrown) {
      // Exception, because other JVM languages throw checked ones without declaring them.
      throw threw(thrown);
    }
    if (result == null) {
      throw broke("it returned null");
    }
    return result;
  }

  /** Returns what to throw for something that came out of the component. */
  public RuntimeException threw(Throwable thrown) {
    if (!(thrown instanceof DebaclException || thrown instanceof CancellationException)) {
      return new PluginException(
          who + " failed: " + thrown + ". Tell its author, or use another.", thrown);
    }
    String message = String.valueOf(thrown.getMessage());
    if (!namesItself && !message.startsWith(who)) {
      if (thrown instanceof InvalidDataException) {
        return new InvalidDataException(who + " stopped: " + message, thrown);
      }
      if (thrown instanceof InvalidSettingException) {
        return new InvalidSettingException(who + " stopped: " + message, thrown);
      }
    }
    return (RuntimeException) thrown;
  }

  /** Returns the error for a result that breaks the component's contract. */
  public PluginException broke(String how) {
    return new PluginException(
        who + " broke its contract: " + how + ". Tell its author, or use another.");
  }
}
