package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looks into the archives, also those that cannot be run here. */
class ArchivesTest {
  private static final int JAVA_8 = 52;

  private static List<String> entries(Path archive) throws IOException {
    if (archive.toString().endsWith(".zip")) {
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        return zip.stream().map(ZipEntry::getName).toList();
      }
    }
    Process tar = new ProcessBuilder("tar", "-tzf", archive.toString()).start();
    return tar.inputReader().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64, gtk.linux.x86_64, orpiment",
    "windows-x86_64, win32.win32.x86_64, orpiment.cmd orpiment-workbench.cmd configuration/find-java.cmd",
    "macos-x86_64, cocoa.macosx.x86_64, orpiment orpiment-workbench.command Orpiment.app/Contents/Info.plist",
    "macos-aarch64, cocoa.macosx.aarch64, orpiment orpiment-workbench.command Orpiment.app/Contents/Resources/Orpiment.icns"
  })
  void holdsItsScriptsItsToolkitAndTheManual(String platform, String swt, String scripts)
      throws IOException {
    List<String> names =
        entries(Built.archive(platform)).stream()
            .map(
                name ->
                    name.replaceFirst("^orpiment-[\\d.]+/(Orpiment.app/Contents/Eclipse/)?", ""))
            .toList();
    String common =
        " LICENSE NOTICE.md docs/guide/installing.md examples/single.csv examples/plugin/pom.xml javadoc/index.html dropins/README.txt configuration/config.ini configuration/command-line.options configuration/batch.options";
    for (String name : (scripts + common).split(" ")) {
      assertTrue(names.contains(name), name);
    }
    assertTrue(names.stream().anyMatch(name -> name.startsWith("plugins/org.eclipse.swt." + swt)));
    assertFalse(
        names.stream()
            .anyMatch(
                name -> name.matches(".*/target/.*|plugins/org.(example|orpiment.testkit).*")));
  }

  /**
   * An icns file is a chunk that holds a chunk for each size. A chunk is a type, a length and data.
   */
  @Test
  void theMacIconIsTheWorkbenchs() throws IOException {
    Path icons = Built.CHECKOUT.resolve("bundles/org.orpiment.workbench/icons");
    ByteArrayOutputStream sizes = new ByteArrayOutputStream();
    sizes.write(chunk("icp4", Files.readAllBytes(icons.resolve("logo16.png"))));
    sizes.write(chunk("icp5", Files.readAllBytes(icons.resolve("logo32.png"))));
    sizes.write(chunk("ic08", Files.readAllBytes(icons.resolve("logo256.png"))));
    Path made =
        Files.write(Built.TARGET.resolve("Orpiment.icns"), chunk("icns", sizes.toByteArray()));
    Path kept = Built.TARGET.resolveSibling("macos/Orpiment.app/Contents/Resources/Orpiment.icns");
    assertEquals(-1, Files.mismatch(made, kept), "Copy " + made + " to " + kept);
  }

  private static byte[] chunk(String type, byte[] data) {
    return ByteBuffer.allocate(8 + data.length)
        .put(type.getBytes(StandardCharsets.US_ASCII))
        .putInt(8 + data.length)
        .put(data)
        .array();
  }

  @Test
  void theRepositoryHoldsBothFeaturesAndTheTestKit() throws IOException {
    List<String> names = entries(Built.archive("repository"));
    for (String start :
        List.of(
            "content.",
            "features/org.orpiment.core",
            "features/org.orpiment.workbench",
            "plugins/org.orpiment.testkit")) {
      assertTrue(names.stream().anyMatch(name -> name.startsWith(start)), start);
    }
  }

  @Test
  void theRepositoryHoldsTheSourcesOfTheApi() throws IOException {
    List<String> names = entries(Built.archive("repository"));
    for (Path bundle : Built.ownBundles()) {
      String source = "plugins/" + Built.id(bundle) + ".source_";
      assertEquals(
          !Built.promised(bundle).isEmpty(),
          names.stream().anyMatch(name -> name.startsWith(source)),
          source);
    }
  }

  @Test
  void theNoticeCoversEveryBundle() throws IOException {
    List<String> prefixes =
        Pattern.compile("`([^`]+)`")
            .matcher(Files.readString(Built.CHECKOUT.resolve("NOTICE.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertEquals(
        List.of(),
        Built.files(Built.PLUGINS, "*.jar").stream()
            .map(Built::id)
            .filter(
                id ->
                    !id.startsWith("org.orpiment.") && prefixes.stream().noneMatch(id::startsWith))
            .toList());
  }

  @Test
  void anOldJavaCanLoadTheLauncherThatTurnsItAway() throws IOException {
    Path launcher = Built.files(Built.PLUGINS, "org.orpiment.launcher_*").get(0);
    try (ZipFile jar = new ZipFile(launcher.toFile());
        InputStream in =
            jar.getInputStream(jar.getEntry("org/orpiment/launcher/internal/Launcher.class"))) {
      assertEquals(JAVA_8, in.readNBytes(8)[7]);
    }
  }
}
