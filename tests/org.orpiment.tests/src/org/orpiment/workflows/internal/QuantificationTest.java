package org.orpiment.workflows.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Settings;
import org.orpiment.numerics.Interpolation;
import org.orpiment.numerics.Matrices;
import org.orpiment.numerics.Vectors;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.separation.Amount;
import org.orpiment.separation.AmountModel;
import org.orpiment.separation.Composition;
import org.orpiment.separation.Knowns;
import org.orpiment.separation.Mixtures;
import org.orpiment.separation.Quantifier;
import org.orpiment.separation.Separator;

class QuantificationTest {
  private static final int POINTS = 400;
  private static final double[][] PURE = Mixtures.pure(3, POINTS, 11);
  private static final double[][] AMOUNTS = Mixtures.amounts(15, 3, 2);

  private static QuantityRequest blind(String method, int components, Settings settings) {
    return new QuantityRequest(
        Quantifier.POINT.get(method),
        settings,
        Optional.of(Separator.POINT.get("ionic")),
        components,
        Map.of(),
        0,
        false);
  }

  private static Quantification run(
      double[][] rows, StandardsTable standards, QuantityRequest request, double[]... library) {
    return Quantification.of(
        Mixtures.set(rows),
        Recipe.EMPTY,
        Optional.of(Mixtures.library(library)),
        standards,
        request,
        Progress.NONE);
  }

  private static void assertAmounts(Quantification found, int materials, double tolerance) {
    for (int i = 0; i < AMOUNTS.length; i++) {
      for (int m = 0; m < materials; m++) {
        Amount amount = found.composition(i).amounts().get(m);
        assertEquals(AMOUNTS[i][m], amount.value(), tolerance, amount + " in " + found.names());
      }
    }
  }

  /** Of Gaussians of one width, d deviations apart, least squares finds exp(-d²/4) in the other. */
  @Test
  void anUnknownBandUnderAKnownOneIsAllowedFor() {
    double[] known =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> Math.exp(-0.5 * Math.pow((i - 200) / 10.0, 2)))
            .toArray();
    double[] foreign = Interpolation.shifted(known, 10);
    double[][] rows =
        Mixtures.mix(new double[][] {{1, 0.5}}, new double[][] {known, foreign}, 1e-4);
    Amount amount =
        run(rows, StandardsTable.EMPTY, QuantityRequest.of(Quantifier.POINT.get("cls")), known)
            .composition(0)
            .amounts()
            .get(0);
    assertEquals(1 + 0.5 * Math.exp(-0.25), amount.value(), 0.002);
    assertTrue(amount.value() - amount.uncertainty() < 1, amount.toString());
    assertTrue(amount.isDetected(), amount.toString());
  }

  @Test
  void aSpeciesLeftOutOfTheLibraryAppearsAndTheOthersStayRight() {
    double[][] rows = Mixtures.mix(AMOUNTS, PURE, 0.001);
    for (String method : List.of("cls", "lasso")) {
      QuantityRequest plain = QuantityRequest.of(Quantifier.POINT.get(method));
      assertTrue(
          run(rows, StandardsTable.EMPTY, plain, PURE[0], PURE[1])
              .composition(0)
              .warnings()
              .toString()
              .contains("is not explained"));
      Quantification found =
          run(rows, StandardsTable.EMPTY, blind(method, 0, Settings.NONE), PURE[0], PURE[1]);
      assertEquals(List.of("m0", "m1"), found.names().subList(0, 2));
      double highest = Mixtures.axis(POINTS).get(Vectors.argMax(PURE[2]));
      assertEquals(highest, Double.parseDouble(found.names().get(2).split("[( ]+")[2]), 2);
      assertEquals(List.of(), found.composition(0).warnings());
      assertAmounts(found, 2, 0.03);
    }
  }

  @Test
  void oneMissingSpeciesIsOneUnknownWhateverItsBandsOverlap() {
    List<String> faults = new ArrayList<>();
    for (int seed = 11; seed < 19; seed++) {
      double[][] pure = Mixtures.pure(3, POINTS, seed);
      Quantification found =
          run(
              Mixtures.mix(AMOUNTS, pure, 0.001),
              StandardsTable.EMPTY,
              blind("lasso", 0, Settings.NONE),
              pure[0],
              pure[1]);
      List<Amount> amounts = found.composition(0).amounts();
      if (amounts.size() != 3) {
        faults.add(seed + ": " + found.names());
      }
      for (int m = 0; m < 2; m++) {
        if (Math.abs(amounts.get(m).value() - AMOUNTS[0][m])
            > Math.min(0.05, amounts.get(m).uncertainty())) {
          faults.add(seed + ": " + amounts.get(m) + " for " + AMOUNTS[0][m]);
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void aBroadBandOnChangingFluorescenceKeepsItsAmountEvenWithTooManyComponents() {
    double[][] pure = {PURE[0], PURE[1], Mixtures.band(POINTS, 250, 22)};
    double[][] rows = Mixtures.mix(AMOUNTS, pure, 0.001);
    Random random = new Random(3);
    for (double[] row : rows) {
      Vectors.addScaled(
          row, random.nextDouble(1, 4), Mixtures.band(POINTS, random.nextDouble(150, 300), 300));
    }
    Quantification found = run(rows, StandardsTable.EMPTY, blind("lasso", 6, Settings.NONE), pure);
    assertEquals(List.of("m0", "m1", "m2"), found.names());
    assertAmounts(found, 3, 0.02);
  }

  @Test
  void anInternalStandardEvensOutTheLaserAndKeepsTheUnit() {
    double[][] pure = {
      Mixtures.band(POINTS, 80, 4), Mixtures.band(POINTS, 160, 5), Mixtures.band(POINTS, 240, 4)
    };
    double[] solvent = Mixtures.band(POINTS, 340, 6);
    double[][] rows = Mixtures.mix(AMOUNTS, pure, 0.0005);
    for (int i = 0; i < rows.length; i++) {
      Vectors.addScaled(rows[i], 1, solvent);
      rows[i] = Vectors.scaled(rows[i], 0.7 + 0.3 * (i % 3));
    }
    Settings settings = Settings.NONE.with("ionic.standard", "880");
    double[][] library = Matrices.stack(pure, new double[][] {solvent});
    assertAmounts(run(rows, StandardsTable.EMPTY, blind("lasso", 0, settings), library), 3, 0.02);
  }

  @Test
  void ofALargeLibraryOnlyTheMaterialsThatTheSeriesShowsAreFitted() {
    double[][] library = Matrices.stack(Arrays.copyOf(PURE, 2), Mixtures.pure(40, POINTS, 5));
    Quantification found =
        run(
            Mixtures.mix(AMOUNTS, PURE, 0.001),
            StandardsTable.EMPTY,
            blind("lasso", 0, Settings.NONE),
            library);
    assertEquals(3, found.names().size(), found.names().toString());
    assertTrue(found.names().get(2).startsWith("unknown"), found.names().toString());
    assertAmounts(found, 2, 0.03);
  }

  @Test
  void standardsGiveTheLineAndThePredictionIntervalOfAWorkedCase() {
    double[][] rows =
        Matrices.times(new double[][] {{0.9}, {1}, {1.1}, {2}}, Arrays.copyOf(PURE, 1));
    StandardsTable table =
        StandardsTable.EMPTY.with(0, "M0", 10).with(1, "M0", 10).with(2, "M0", 10);
    Quantification found = run(rows, table, QuantityRequest.of(Quantifier.POINT.get("cls")), PURE);
    Amount amount = found.composition(3).amounts().get(0);
    // s = 10% and t = 4.303 for two degrees of freedom, so t s √(1 + 1/3) = 49.7%.
    assertEquals("20.0 ± 10.0", AmountTexts.text(amount));
    assertEquals(0.497 * 20, amount.uncertainty(), 0.01);
    assertTrue(found.composition(3).warnings().toString().contains("outside the standards' range"));
    assertEquals(11, found.calibration("m0").get(2).found().value(), 1e-9);
    assertFalse(found.composition(3).amounts().get(1).isDetected());
  }

  @Test
  void anAmountIsRoundedToItsUncertaintyOrGivenAsALimit() {
    assertEquals("1.23 ± 0.16", AmountTexts.text(new Amount("", 1.2345, 0.151, 0.1)));
    assertEquals("12300 ± 1500", AmountTexts.text(new Amount("", 12345, 1500, 100)));
    assertEquals(
        "not detected (under 0.021)", AmountTexts.text(new Amount("", 0.01, 0.01, 0.0213)));
  }

  @Test
  void aTableOfStandardsMayHaveATitleButNoContradiction(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("known.csv");
    Files.writeString(file, "Standards of May;;\r\nspectrum;a;b\r\ns1;0,5;\r\n");
    StandardsTable table = StandardsTable.read(file, 2, i -> "s" + i + ".txt");
    assertEquals(0.5, table.amount(1, "a"));
    assertEquals(Double.NaN, table.amount(1, "b"));
    for (String wrong : List.of("s0,1\ns0,2", "s0,-1", "s0,1 mM")) {
      Files.writeString(file, "spectrum,a\n" + wrong);
      assertThrows(InputException.class, () -> StandardsTable.read(file, 2, i -> "s" + i));
    }
  }

  /** A quantifier as a plug-in would write it. */
  private static final class BandHeights implements Quantifier {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("heights", "Band heights", "Compares the height of each highest band.");
    }

    @Override
    public AmountModel prepare(Knowns knowns, Arguments arguments, Progress progress) {
      Spectrum reference = knowns.references().get(0);
      int top = Vectors.argMax(reference.intensities());
      return new AmountModel() {
        @Override
        public List<String> names() {
          return List.of(reference.name());
        }

        @Override
        public Composition estimate(Spectrum spectrum) {
          double ratio = spectrum.intensity(top) / reference.intensity(top);
          return new Composition(
              List.of(new Amount(reference.name(), ratio, 0, 0)), spectrum, 1, List.of());
        }
      };
    }
  }

  @Test
  void anotherQuantifierIsCalibratedLikeOurs() {
    double[][] rows = Matrices.times(new double[][] {{0.5}, {2}}, Arrays.copyOf(PURE, 1));
    Quantification found =
        run(
            rows,
            StandardsTable.EMPTY.with(0, "m0", 10),
            QuantityRequest.of(new BandHeights()),
            PURE);
    assertEquals("40.0 ± 4.0", AmountTexts.text(found.composition(1).amounts().get(0)));
  }
}
