package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checkstyle sees that the API has comments; this sees that javadoc can read them. */
class JavadocTest {
  @Test
  void everyPromisedPackageHasSoundJavadoc(@TempDir Path out) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-quiet",
                "-Xdoclint:all,-missing",
                "-encoding",
                "UTF-8",
                "-d",
                out.toString(),
                "-cp",
                Built.classPath(Built.programs())
                    + File.pathSeparator
                    + System.getProperty("java.class.path")));
    for (Path bundle : Built.ownBundles()) {
      for (String clause : Built.promised(bundle)) {
        Path sources =
            Built.CHECKOUT.resolve(
                "bundles/" + Built.id(bundle) + "/src/" + Built.name(clause).replace('.', '/'));
        assertTrue(Files.exists(sources.resolve("package-info.java")), clause);
        Built.files(sources, "*.java").forEach(file -> arguments.add(file.toString()));
      }
    }
    StringWriter said = new StringWriter();
    PrintWriter to = new PrintWriter(said);
    assertEquals(
        0,
        ToolProvider.findFirst("javadoc")
            .orElseThrow()
            .run(to, to, arguments.toArray(String[]::new)),
        said.toString());
  }
}
