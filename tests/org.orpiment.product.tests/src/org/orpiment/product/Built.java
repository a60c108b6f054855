package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** What the build has made. */
final class Built {
  static final Path CHECKOUT = Path.of(System.getProperty("orpiment.checkout"));
  static final Path TARGET = CHECKOUT.resolve("releng/org.orpiment.product/target");

  /** Holds the bundles of all platforms, and the test kit. */
  static final Path PLUGINS = TARGET.resolve("repository/plugins");

  private Built() {}

  static List<Path> files(Path folder, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    } catch (IOException e) {
      throw new UncheckedIOException("Run the whole of ./build first", e);
    }
    if (found.isEmpty()) {
      throw new AssertionError("There is no " + glob + " in " + folder);
    }
    found.sort(null);
    return found;
  }

  static Path archive(String platform) {
    return files(TARGET, "orpiment-*-" + platform + ".*").get(0);
  }

  /** The bundles, without those that hold sources. */
  static List<Path> programs() {
    return files(PLUGINS, "*.jar").stream().filter(jar -> !id(jar).endsWith(".source")).toList();
  }

  static List<Path> ownBundles() {
    return programs().stream().filter(jar -> id(jar).startsWith("org.orpiment.")).toList();
  }

  static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static String id(Path bundle) {
    return bundle.getFileName().toString().replaceFirst("_\\d+\\..*", "");
  }

  /** The clauses of a manifest header, each a name with its attributes. */
  static List<String> clauses(Path bundle, String header) {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      String value = jar.getManifest().getMainAttributes().getValue(header);
      return Pattern.compile("(?:[^,\"]++|\"[^\"]*\")++")
          .matcher(value == null ? "" : value)
          .results()
          .map(MatchResult::group)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether any class of a bundle names a type of a package. */
  static boolean refersTo(Path bundle, String packageName) {
    Pattern type = Pattern.compile(packageName.replace('.', '/') + "/[A-Z]");
    try (JarFile jar = new JarFile(bundle.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          byte[] code = jar.getInputStream(entry).readAllBytes();
          if (type.matcher(new String(code, StandardCharsets.ISO_8859_1)).find()) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String name(String clause) {
    return clause.replaceFirst(";.*", "").strip();
  }

  /** The exports that are promised to anyone. */
  static List<String> promised(Path bundle) {
    return clauses(bundle, "Export-Package").stream()
        .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
        .toList();
  }

  /** Compiles a file against the built bundles, into its own folder. It must succeed. */
  static void compile(Path source, List<Path> jars) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                classPath(jars),
                "-d",
                String.valueOf(source.getParent()),
                source.toString());
    assertEquals(0, exit, said.toString());
  }
}
