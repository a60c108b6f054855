package org.orpiment.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.testing.Run;

/** An option means the same in every command that has it. */
class SharedOptionsTest {
  private Path folder = Path.of("");
  private Path chalk = Path.of("");
  private Path truth = Path.of("");

  @BeforeEach
  void writeCalcite(@TempDir Path temporary) throws IOException {
    folder = temporary;
    StringBuilder text = new StringBuilder("Raman shift (cm-1),Intensity\n");
    for (int x = 100; x <= 1800; x++) {
      double y = band(x, 1086, 1000) + band(x, 712, 100) + band(x, 282, 250) + band(x, 155, 70);
      text.append(String.format(Locale.ROOT, "%d,%.3f\n", x, y));
    }
    chalk = Files.writeString(folder.resolve("chalk.csv"), text);
    truth = Files.writeString(folder.resolve("truth.tsv"), "file\tmaterials\nchalk.csv\tcalcite\n");
  }

  private static double band(double x, double position, double height) {
    return height / (1 + Math.pow((x - position) / 4, 2));
  }

  @Test
  void identifyTakesNamedRecipesAndSteps() {
    assertEquals(
        Run.of("identify", chalk).out(), Run.of("identify", "--recipe", "none", chalk).out());
    Run cropped =
        Run.of("identify", "--recipe", "standard", "--step", "crop from=600 to=1400", chalk);
    assertEquals(0, cropped.exit(), cropped.err());
    assertTrue(cropped.out().contains("1086"), cropped.out());
    assertFalse(cropped.out().contains(" 282"), cropped.out());
  }

  @Test
  void settingAnAbsentStepIsWrongUsage() {
    for (String command : List.of("identify", "bands")) {
      Run run = Run.of(command, "--set", "crop.from=200", chalk);
      assertEquals(2, run.exit(), command);
      assertTrue(run.err().contains("--step crop"), run.err());
    }
  }

  @Test
  void rangeMayBeOpen() {
    List<String> rows =
        Run.of("bands", "--range", "900..", "--format", "csv", chalk).out().lines().toList();
    assertEquals(2, rows.size(), rows.toString());
    assertEquals(2, Run.of("bands", "--range", "900..800", chalk).exit());
  }

  @Test
  void evaluationRecordsItsGuidance() {
    Run run = Run.of("evaluate", "--truth", truth, "--range", "200..", "--exclude", "gypsum");
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.out().contains("range 200.."), run.out());
    assertTrue(run.out().contains("exclude gypsum"), run.out());
  }

  @Test
  void measurementTakesTheGuidanceOfIdentify() {
    Path survey = folder.resolve("survey");
    Run.of("campaign", "new", survey);
    Run.of("campaign", "add", survey, "--artwork", "A", "--spot", "S", chalk);
    assertEquals(0, guide(survey, "--range", "200..").exit());
    assertEquals(0, guide(survey, "--colour", "white").exit());
    assertEquals(2, guide(survey, "--colour", "wihte").exit());
    Run analysed = Run.of("campaign", "analyse", survey, "--step", "despike");
    assertEquals(0, analysed.exit(), analysed.err());
  }

  private static Run guide(Path survey, String option, String value) {
    return Run.of(
        "campaign", "measurement", survey, "--artwork", "A", "--spot", "S", option, value);
  }

  @Test
  void libraryCommandsTakeTheLibraryOption() {
    assertEquals(Run.of("library", "list", chalk), Run.of("library", "list", "--library", chalk));
  }

  @Test
  void lostResultsAreReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(1, Cli.run(new String[] {"info", chalk.toString()}, full, err));
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("No space left on device"));
  }
}
