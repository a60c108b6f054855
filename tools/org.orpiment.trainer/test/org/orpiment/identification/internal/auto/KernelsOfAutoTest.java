package org.orpiment.identification.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.Band;
import org.orpiment.model.Metadata;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;
import org.orpiment.numerics.Vectors;

class KernelsOfAutoTest {
  private static final Axis AXIS = Axis.even(200, 2, 800, AxisUnit.RAMAN_SHIFT);

  private static Spectrum curve(DoubleUnaryOperator height) {
    return Spectrum.of(AXIS, Arrays.stream(AXIS.values()).map(height).toArray());
  }

  private static IndexedLibrary oneBandAt(double position) {
    Spectrum band = curve(x -> Math.exp(-Math.pow((x - position) / 8, 2)));
    Reference reference = Reference.drawn("band", List.of(new Band(position, 1, 13.3)), () -> band);
    return IndexedLibrary.of(
        Library.of("one", List.of(Material.of("band", List.of(reference), Metadata.EMPTY))),
        Progress.NONE);
  }

  @Test
  void theCoarseIndexScoresEveryChannel() {
    Template template = oneBandAt(1794).templates[0];
    CoarseIndex index = new CoarseIndex(new Template[] {template});
    for (int channels = 398; channels <= 400; channels++) {
      float[] last = new float[channels];
      last[channels - 1] = 1;
      double expected = template.shape[2 * channels - 2] + template.shape[2 * channels - 1];
      assertNotEquals(0, expected, 1e-3);
      assertEquals(expected, index.bestProducts(last, template.grid.first() / 2, 1)[0], 1e-6);
    }
  }

  @Test
  void theCoarseIndexTakesTheBestOfItsShifts() {
    Template template = oneBandAt(1000).templates[0];
    float[] own = CoarseIndex.channels(template.shape, 0, 400);
    CoarseIndex index = new CoarseIndex(new Template[] {template});
    for (int moved = 0; moved < 5; moved++) {
      float[] curve = new float[404];
      System.arraycopy(own, 0, curve, moved, own.length);
      assertEquals(
          Transforms.dot(own, 0, own, 0, 400),
          index.bestProducts(curve, template.grid.first() / 2, 5)[0],
          1e-4);
    }
  }

  @Test
  void decoysPairOnlyPointsWithinTheRange() {
    Random random = new Random(2);
    double[] a = random.doubles(90).toArray();
    double[] b = random.doubles(90).toArray();
    int[] shifts = {-25, -14, -7, 7, 12, 20};
    for (int to = 6; to <= 90; to++) {
      double[] expected = new double[shifts.length];
      for (int s = 0; s < shifts.length; s++) {
        for (int i = 5; i < to; i++) {
          expected[s] += i + shifts[s] >= 5 && i + shifts[s] < to ? a[i + shifts[s]] * b[i] : 0;
        }
      }
      assertArrayEquals(expected, Decoys.products(a, b, 5, to), 1e-12);
    }
  }

  @Test
  void aMovedReferenceKeepsItsAreaAndMovesItsCentre() {
    Template template = oneBandAt(1000).templates[0];
    double area = Vectors.sum(template.bodyOn(template.grid, 0));
    for (ShiftGrid window :
        List.of(template.grid, new ShiftGrid(50, 1000), new ShiftGrid(400, 200))) {
      double[] moved = template.bodyOn(window, -2.3);
      assertEquals(area, Vectors.sum(moved), 1e-9);
      assertArrayEquals(
          Vectors.unit(Transforms.outline(template.bodyOn(window, 0))),
          template.outlineOn(window),
          1e-12);
      assertEquals(1000 - 4.6, Vectors.dot(moved, window.axis().values()) / area, 1e-4);
    }
  }

  /**
   * In white noise of deviation 1, the best filter has z = height x sqrt(sum of the squared shape).
   */
  @Test
  void zIsThatOfTheTextbookInWhiteNoiseAndIsNormalWithoutABand() {
    IndexedLibrary library = oneBandAt(1000);
    Random random = new Random(1);
    double withBand = 0;
    double squaresWithout = 0;
    int trials = 60;
    for (int trial = 0; trial < trials; trial++) {
      withBand +=
          z(
              library,
              curve(
                  x ->
                      x / 10 + 4 * Math.exp(-Math.pow((x - 1000) / 8, 2)) + random.nextGaussian()));
      squaresWithout +=
          Math.pow(
              z(library, curve(x -> x / 10 + 3 * Math.sin(x / 40) + random.nextGaussian())), 2);
    }
    assertEquals(4 * Math.sqrt(4 * Math.sqrt(Math.PI / 2)), withBand / trials, 0.9);
    assertEquals(1, squaresWithout / trials, 0.5);
  }

  private static double z(IndexedLibrary library, Spectrum spectrum) {
    Query query = new Query(spectrum, library);
    FrequencyDomain domain =
        new FrequencyDomain(query, query.signal, new double[query.grid.size()]);
    double[] measured = domain.transform(query.withoutEdges);
    double[] band = domain.transform(library.templates[0].bodyOn(query.grid, 0));
    WhitenedFit fit =
        new WhitenedFit(measured, domain.frequencies.kinks, NoiseSpectrum.of(domain, measured));
    return fit.under(NoiseSpectrum.of(domain, fit.leftAfter(band))).z(band);
  }
}
