package org.debacl.core.kernel;

import java.util.Optional;

/** Picks the kernels once. The Vector API is loaded only if it is there and compiles to SIMD. */
final class KernelChoice {
  static final Kernels FASTEST = choose();

  private KernelChoice() {}

  private static Kernels choose() {
    Optional<Module> vectorModule = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectorModule.isEmpty()) {
      return fallBack("the JVM was started without --add-modules jdk.incubator.vector");
    }
    // Only the optimizing compiler turns vectors into SIMD; without it they are far slower.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client") || mode.contains("interpreted mode")) {
      return fallBack("the JVM runs without its optimizing compiler");
    }
    // Not in module-info.java, where it would draw a warning from every dependent's compiler.
    KernelChoice.class.getModule().addReads(vectorModule.get());
    try {
      return VectorKernels.hasWideRegisters()
          ? new VectorKernels()
          : fallBack("this processor has no wide SIMD registers");
    } catch (LinkageError changed) {
      return fallBack("this JVM's Vector API does not link: " + changed);
    }
  }

  private static Kernels fallBack(String reason) {
    System.getLogger("org.debacl")
        .log(System.Logger.Level.DEBUG, "Using scalar kernels: " + reason);
    return ScalarKernels.INSTANCE;
  }
}
