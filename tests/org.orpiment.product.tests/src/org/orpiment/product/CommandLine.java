package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The built command line, run within this process. */
record CommandLine(ClassLoader loader) {
  /** What a command prints. It must succeed. */
  String run(String... arguments) throws ReflectiveOperationException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Object exit =
        loader
            .loadClass("org.orpiment.cli.internal.Cli")
            .getMethod("run", String[].class, OutputStream.class, OutputStream.class)
            .invoke(null, arguments, out, err);
    assertEquals(0, exit, String.join(" ", arguments) + ": " + err);
    return out.toString(StandardCharsets.UTF_8);
  }
}
