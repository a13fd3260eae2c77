package org.debacl.core.registry;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.debacl.api.DebaclException;
import org.debacl.api.PluginException;
import org.jspecify.annotations.Nullable;

/**
 * Names a component in the errors that it causes.
 *
 * @param who the component, such as "The pruner 'mine' (com.example.Mine)"
 */
public record Blame(String who) {
  /**
   * Runs the component's code, and turns what it should not throw into a {@link PluginException}.
   */
  public <R> R call(Supplier<@Nullable R> code) {
    R result;
    try {
      result = code.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw threw(thrown);
    }
    if (result == null) {
      throw broke("it returned null");
    }
    return result;
  }

  /** Returns what to throw for something that came out of the component. */
  public RuntimeException threw(Throwable thrown) {
    if (thrown instanceof DebaclException || thrown instanceof CancellationException) {
      return (RuntimeException) thrown;
    }
    return new PluginException(
        who + " failed: " + thrown + ". Tell its author, or use another.", thrown);
  }

  /** Returns the error for a result that breaks the component's contract. */
  public PluginException broke(String how) {
    return new PluginException(
        who + " broke its contract: " + how + ". Tell its author, or use another.");
  }
}
