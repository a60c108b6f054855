package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Uses the archive that carries its own Java, read-only, with no other Java in reach. */
@EnabledOnOs(OS.LINUX)
class StartTest {
  private static final String NO_JAVA =
      "unset JAVA_HOME; mkdir -p tools; for each in cat cp dirname du grep head locale ls rm uname wc; do"
          + " test -e tools/$each || ln -s \"$(command -v $each)\" tools; done;"
          + " PATH=$PRODUCT:$PWD/tools; if command -v java; then exit 9; fi; ";
  private static final String IDENTIFY = "orpiment identify \"$PRODUCT/examples/single.csv\"";
  private static final String FROM_ARCHIVE =
      "ORPIMENT_OPTS=-Xlog:class+load "
          + IDENTIFY
          + " >log; grep -c 'IdentifyCommand source: shared objects file' log";

  private static Site site;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    // Java 17 archives no class from a path with spaces.
    site = new Site(folder, "linux-x86_64-with-java", "opt/orpiment");
  }

  @AfterAll
  static void allowDeleting() throws Exception {
    site.administer("chmod -R u+w .; rm -rf */tools");
  }

  private static Site.Outcome run(String script, Object... arguments) throws Exception {
    return site.user(NO_JAVA + script, arguments);
  }

  @Test
  void theClassArchiveIsUsedAndNeverChangesAnAnswer() throws Exception {
    Site.Outcome first = run(IDENTIFY).expect(0, "Orpiment");
    run(FROM_ARCHIVE).expect(0, "1");
    assertEquals(first.out(), run(IDENTIFY).out());

    // An upgrade gives the jars other times.
    site.administer("touch \"$PRODUCT\"/plugins/org.orpiment.*");
    assertEquals(first.out(), run(IDENTIFY).out());
    run(FROM_ARCHIVE).expect(0, "1");

    String damage =
        "for a in .cache/orpiment/start/*/classes.jsa; do head -c 3000000 $a >cut; rm -f $a; cp cut $a; done; ";
    assertEquals(first.out(), run(damage + IDENTIFY).expect(0, "").out());
    run(FROM_ARCHIVE).expect(0, "1");
  }

  @Test
  void onlyLittleInputGetsTheQuickCompilerAlone() throws Exception {
    run(IDENTIFY + "; head -c 500000 /dev/urandom >big").expect(0, "");
    String flags = "ORPIMENT_OPTS='-XX:+PrintCommandLineFlags -version' ";
    String quick = "TieredStopAtLevel=1";
    run(flags + IDENTIFY + " --library big").expect(0, quick);
    assertTrue(!run(flags + IDENTIFY + " big").expect(0, "UseSerialGC").out().contains(quick));
  }

  @Test
  void aBatchGetsTheSameAnswersAndNoWordFromJava() throws Exception {
    String alone =
        run("cp \"$PRODUCT/examples/mixture.csv\" one.csv; orpiment identify --format json one.csv")
            .out();
    Site.Outcome batch =
        run(
            "set --; while [ $# -lt 400 ]; do set -- \"$@\" one.csv; done;"
                + " head -c 500000 /dev/urandom >big; orpiment identify --format json \"$@\" big");
    assertEquals(alone.repeat(400), batch.expect(1, "", "big").out());
  }

  @Test
  void theBatchOptionsNameOnlyCodeThatExists() throws Exception {
    List<String> classes = new ArrayList<>();
    for (Path bundle : Built.ownBundles()) {
      try (ZipFile jar = new ZipFile(bundle.toFile())) {
        jar.stream().forEach(entry -> classes.add(entry.getName()));
      }
    }
    List<String> named =
        Pattern.compile("org/orpiment/[^*]*")
            .matcher(Files.readString(site.product.resolve("configuration/batch.options")))
            .results()
            .map(MatchResult::group)
            .toList();
    assertTrue(named.size() > 10);
    for (String start : named) {
      assertTrue(classes.stream().anyMatch(name -> name.startsWith(start)), start);
    }
  }

  @Test
  void aReaderThatStopsEarlyDrawsNoMessage() throws Exception {
    Site.Outcome outcome = run("orpiment methods | true");
    assertEquals("", outcome.expect(0, "").err());
  }

  @Test
  void writesAReportWithItsPhotographs() throws Exception {
    run("orpiment report \"$PRODUCT/examples/campaign\" --out a.pdf; grep -a -m 1 -o DCTDecode a.pdf")
        .expect(0, "DCTDecode");
  }

  @Test
  @ResourceLock("display")
  void opensTheWorkbench() throws Exception {
    site.administer("chmod u+w \"$PRODUCT/dropins\"");
    PluginFiles.writeFaulty(site.product.resolve("dropins/faulty.jar"), "one", site.folder);
    site.administer(
        "install -m 444 \"$1\" \"$PRODUCT/dropins\"",
        Built.files(Built.CHECKOUT.resolve("examples/plugin/target"), "org.example*.jar").get(0));
    try {
      run("orpiment open \"$PRODUCT/examples/plugin/sample.strip\"").expect(0, "answer: Orpiment");
    } finally {
      site.administer("rm \"$PRODUCT\"/dropins/*.jar");
    }
  }

  @Test
  void theMacArchiveRunsItsCommandLineAndSaysWhyItsWorkbenchCannotOpenHere() throws Exception {
    site.administer(
        "mkdir mac; tar -xzf \"$1\" --strip-components=1 -C mac; chmod -R a+rX mac;"
            + " printf '#!/bin/sh\\necho \"alert: $7\"' >mac/osascript; chmod 755 mac/osascript",
        Built.archive("macos-aarch64"));
    site.user("../mac/orpiment info ../mac/examples/single.csv").expect(0, "single.csv");
    site.user("PATH=$PWD/../mac:$PATH ../mac/Orpiment.app/Contents/MacOS/Orpiment")
        .expect(1, "alert: orpiment: this archive's workbench is for macOS on aarch64")
        .expect(1, "linux-x86_64");
  }
}
