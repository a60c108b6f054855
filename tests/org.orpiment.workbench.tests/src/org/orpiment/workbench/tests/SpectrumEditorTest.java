package org.orpiment.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orpiment.workbench.tests.Screen.see;
import static org.orpiment.workbench.tests.Screen.seeLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.campaign.Review;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Component;
import org.orpiment.identification.Identification;
import org.orpiment.identification.Identifier;
import org.orpiment.io.Libraries;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.Metadata;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.visualization.Mark;
import org.orpiment.visualization.Trace;
import org.orpiment.visualization.internal.PlotPanel;

/** A loose file: the simulated mixture of ultramarine, vermilion and lead white. */
class SpectrumEditorTest {
  private static final Path MIXTURE = User.example("mixture.csv");
  private static final String VERMILION = "Vermilion (cinnabar)";

  @TempDir Path folder;

  @AfterEach
  void tidyUp() {
    User.tidyUp();
  }

  private static void openMixture() {
    User.drop(MIXTURE);
    see("Mixture of 3 materials");
  }

  @Test
  void showsWhatTheAnalyserSaysWithNoSetUp() {
    openMixture();
    Identification expected =
        Analyser.prepare(Libraries.starter()).identify(SpectrumFiles.read(MIXTURE).get(0));
    for (Component component : expected.components()) {
      seeLine(
          component.name().substring(0, 9)
              + ".*\\|"
              + Numbers.confidence(component.confidence())
              + "\\|"
              + Math.round(100 * component.share())
              + "%\\|.*");
    }
    PlotPanel panel = Screen.plotWith("Residual");
    assertEquals(
        3,
        panel.plot().traces().stream()
            .filter(trace -> trace.name().contains("("))
            .map(Trace::ink)
            .distinct()
            .count(),
        "each material has a colour of its own");
  }

  @Test
  void selectingAMaterialHighlightsItsBands() {
    openMixture();
    PlotPanel panel = Screen.plotWith(VERMILION);
    assertFalse(isTinted(panel, 253));
    User.select("Confidence", "Vermilion");
    Screen.awaitTrue("cinnabar's main band tinted", () -> isTinted(panel, 253));
    assertFalse(isTinted(panel, 548), "that band is ultramarine's");
  }

  private static boolean isTinted(PlotPanel panel, double position) {
    return panel.plot().marks().stream()
        .anyMatch(
            mark ->
                mark.kind() == Mark.Kind.SPAN && Math.abs(mark.x() - position) <= mark.radius());
  }

  @Test
  void forcingOutSearchesAgainAndCanBeUndone() {
    openMixture();
    User.select("Confidence", "Ultramarine");
    User.tool("Force Out");
    seeLine("Ultramarine.*\\|not named\\|.*Forced out");
    User.menu("Edit", "Undo Force Out Ultramarine (lazurite)");
    seeLine("Ultramarine.*%\\|\\d+%\\|.*\\|");
  }

  @Test
  void comparesAllMethodsSideBySide() {
    openMixture();
    User.tool("Compare");
    seeLine("Verdict(\\|(Mixture|Single|Unknown)){" + Identifier.POINT.all().size() + "}");
    seeLine("Vermilion.*\\|>?\\d+%.*");
  }

  @Test
  void clicksPlaceAndRemoveBaselinePoints() {
    openMixture();
    User.press("Place Baseline Points");
    PlotPanel panel = Screen.plotWith("Baseline");
    Control area = User.surface("PlotArea");
    Range before = Screen.get(panel::visibleRange);
    User.click(area, 0.4, 0.5);
    double first = awaitPoints(panel, 1).x(0);
    assertEquals(before.from() + 0.4 * before.length(), first, 10);
    Range shown = Screen.get(panel::visibleRange);
    User.click(area, 0.9, 0.5);
    awaitPoints(panel, 2);
    User.click(area, (first - shown.from()) / shown.length(), 0.5);
    assertEquals(shown.from() + 0.9 * shown.length(), awaitPoints(panel, 1).x(0), 10);
  }

  private static Trace awaitPoints(PlotPanel panel, int count) {
    return Screen.await(
        count + " points",
        () ->
            panel.plot().traces().stream()
                .filter(trace -> trace.name().equals("Points") && trace.size() == count)
                .findFirst());
  }

  @Test
  void aStepsFormComesFromTheRegistryAndActsAtOnce() {
    openMixture();
    User.tool("Add Step");
    User.typeAtHint("Type to search", "crop");
    User.press("Add");
    Screen.awaitNoDialog();
    User.type("From", "many");
    see("cannot be 'many'. Give a number");
    User.type("From", "480");
    see("Mixture of 2 materials");
    Screen.seeNo("cannot be");
  }

  @Test
  void aFileKeepsItsRecipeUntilItIsWrittenOver() throws IOException {
    Path file = Files.copy(MIXTURE, folder.resolve("latest.csv"));
    User.drop(file);
    User.press("Use the Standard Recipe");
    see("After the recipe: ");
    User.menu("File", "Close Editor");
    Screen.seeNo("[latest.csv]");
    User.drop(file);
    see("After the recipe: ");
    User.menu("File", "Close Editor");
    Screen.seeNo("[latest.csv]");
    Files.copy(User.example("single.csv"), file, StandardCopyOption.REPLACE_EXISTING);
    User.drop(file);
    see("No recipe");
  }

  /** A file with one Gaussian band, 1000 high and 12 wide, on a level of 50. */
  private Path gaussianAt(double centre) throws IOException {
    StringBuilder table = new StringBuilder();
    for (int x = 100; x <= 1500; x++) {
      table
          .append(x)
          .append(',')
          .append(50 + 1000 * Math.exp(-4 * Math.log(2) * Math.pow((x - centre) / 12, 2)))
          .append('\n');
    }
    return Files.writeString(folder.resolve("band.csv"), table);
  }

  @Test
  void calibratesAgainstSiliconAndReportsTheError() throws IOException {
    Path silicon = gaussianAt(523.45);
    User.drop(silicon);
    see("[Overlay]");
    User.tool("Add Step");
    User.typeAtHint("Type to search", "calibrate");
    User.press("Add");
    see("The recipe cannot run");
    User.type("File", silicon + ".missing");
    see("There is no file");
    User.type("File", silicon.toString());
    seeLine("(?i).*silicon.*3\\.0.*");
    see("[Overlay]");
    User.tab("Bands");
    seeLine("520\\.[45]\\|.*");
  }

  @Test
  void fitsABandOfKnownShape() throws IOException {
    User.drop(gaussianAt(700.3));
    see("[Overlay]");
    User.tab("Bands");
    seeLine("700\\.3\\|(99\\d.*|100\\d)\\|1(1\\.9|2\\.[01])\\|.*");
  }

  @Test
  void fitsBandsInRamanShiftWhereTheFileIsInNanometres() {
    double[] shifts = IntStream.range(300, 1100).asDoubleStream().toArray();
    Spectrum spectrum =
        Spectrum.of(
            Arrays.stream(shifts).map(shift -> 1e7 / (1e7 / 785 - shift)).toArray(),
            Arrays.stream(shifts)
                .map(shift -> 100 + 1000 * Math.exp(-Math.pow((shift - 700.3) / 7, 2)))
                .toArray(),
            AxisUnit.NANOMETRE);
    Path file = folder.resolve("in nm.jdx");
    SpectrumFiles.write(
        SpectrumSet.of(
            List.of(spectrum.withMetadata(Metadata.EMPTY.with(Metadata.LASER_NM, "785")))),
        file,
        "jcamp");
    User.drop(file);
    see("[Overlay]");
    User.tab("Bands");
    seeLine("700\\.3\\|.*");
  }

  @Test
  void zoomsByDraggingAndExportsTheValues() throws Exception {
    openMixture();
    PlotPanel panel = Screen.plotWith(VERMILION);
    Range whole = Screen.get(panel::visibleRange);
    User.drag(User.surface("PlotArea"), 0.0, 0.5, 0.5);
    assertEquals(whole.length() / 2, Screen.get(panel::visibleRange).length(), 10);
    Screen.display().syncExec(() -> panel.exportValues(folder.resolve("plot.csv")));
    List<String> csv = Files.readAllLines(folder.resolve("plot.csv"));
    assertTrue(
        csv.get(0).startsWith("Raman shift (cm⁻¹),Spectrum,Fit,")
            && csv.get(0).endsWith(",Residual"));
    double[] row = Arrays.stream(csv.get(50).split(",")).mapToDouble(Double::parseDouble).toArray();
    assertEquals(
        row[1] - row[2], row[row.length - 1], 1e-6, "the residual is exported without its offset");
  }

  @Test
  void aFileThatIsNoSpectrumGetsPlainWords() throws IOException {
    User.drop(Files.writeString(folder.resolve("empty.csv"), ""));
    see("empty.csv: the file is empty.");
    see("No result");
  }

  @Test
  void turnsThroughTheSpectraOfASeries() {
    User.drop(User.example("series.csv"));
    see("of " + SpectrumFiles.read(User.example("series.csv")).size());
    // A tab that is chosen before the result has come stays in front.
    User.tab("Facts");
    seeLine("Points\\|\\d+");
    Spinner number = Screen.labelled(Spinner.class, "Spectrum");
    Screen.display()
        .syncExec(
            () -> {
              number.setSelection(3);
              number.notifyListeners(SWT.Selection, new Event());
            });
    see(":  " + SpectrumFiles.read(User.example("series.csv")).get(2).name());
  }

  @Test
  void savingVerdictsOnALooseFileTakesThemIntoACampaign() {
    openMixture();
    User.select("Confidence", "Vermilion");
    User.tool("Accept");
    see("[*mixture.csv]");
    User.menu("File", "Close Editor");
    see("Only a campaign can keep your verdicts");
    User.press("Cancel");
    User.menu("File", "Save");
    Screen.awaitDialog("New Campaign");
    User.type("Title", "Kept");
    User.type("Create in", folder.toString());
    User.press("Create");
    User.press("Next >");
    User.type("Its title", "Panel");
    User.press("Finish");
    see("[mixture.csv]");
    see("to review");
    List<Review> reviews =
        Records.awaitSaved(
                folder.resolve("Kept"),
                saved ->
                    saved.places().stream()
                        .anyMatch(place -> place.measurement().analysis().isPresent()))
            .places()
            .get(0)
            .measurement()
            .reviews();
    assertEquals(VERMILION, reviews.get(0).substance().name());
    assertEquals(Review.Decision.ACCEPTED, reviews.get(0).decision());
  }
}
