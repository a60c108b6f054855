package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.orpiment.identification.internal.Admission;
import org.orpiment.identification.internal.Gaps;
import org.orpiment.model.Axis;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Peaks.Peak;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;
import org.orpiment.numerics.Whittaker;

/**
 * The spectrum to identify, on the grid and scaled so that its highest band is 1. One thread uses
 * it.
 */
final class Query {
  private static final int NOISE_REACH = 60;
  private static final double STRONG = 40;

  /** A smoothed spectrum shows no noise, yet bands this small are not to be trusted in it. */
  private static final double LEAST_NOISE = 0.0015;

  private static final double SAME_LASER_NM = 30;

  /** With this many points below the C-H stretches, tables of bands are matched without them. */
  private static final int LEAST_FINGERPRINT = 700;

  final ShiftGrid grid;
  final double laser;

  /** With its baseline. */
  final double[] measured;

  /** The same with the dips at its ends filled in. */
  final double[] withoutEdges;

  /** The typical distance between the points of the file, in cm⁻¹. */
  final double step;

  /** Without its baseline, and zero where nothing was measured. */
  final double[] signal;

  /**
   * The signal in the C-H stretches where the search ignores them, and the point where they start.
   */
  final double[] stretches;

  final int stretchesFrom;

  /** What 1 stands for in the spectrum's own units. */
  final double scale;

  /** Noise and the baseline's faults together, for the whole spectrum and at each point. */
  final double noise;

  final double[] localNoise;
  final double whiteNoise;

  /** The height under which a band tells little. */
  final double floor;

  /** The root of each point's weight in a fit: strong bands count less than their square. */
  final double[] weight;

  /** The weighted signal, and its sum of squares. */
  final double[] target;

  final double targetSquares;

  /** The sum of squares that the noise alone would leave in a fit. */
  final double noiseSquares;

  final Scratch scratch;
  final Axis axis;
  private final double[] root;
  final double[] outline;
  final List<Peak> peaks;
  final double width;
  private final Whittaker baseline;

  /** The grid points in holes of the axis, and in the C-H stretches where those are ignored. */
  private final BitSet unmeasured = new BitSet();

  Query(Spectrum spectrum, IndexedLibrary indexed) {
    grid = ShiftGrid.within(spectrum.axis().range()).overlap(indexed.grid);
    if (grid.size() * ShiftGrid.STEP < Admission.LEAST_OVERLAP) {
      throw Admission.tooLittleOverlap(spectrum.axis().range(), indexed.grid.range());
    }
    laser = spectrum.laser().orElse(0);
    scratch = new Scratch(grid.size());
    axis = grid.axis();
    double[] raw = spectrum.intensities();
    double level = Math.max(Vectors.max(raw), -Vectors.min(raw));
    Vectors.scaled(raw, 1 / level, raw);
    double[] x = spectrum.axis().values();
    double holeWidths = 0;
    for (Range hole : Gaps.holes(x, spectrum.axis().meanStep())) {
      holeWidths += hole.length();
      ShiftGrid inside = ShiftGrid.within(hole).overlap(grid);
      unmeasured.set(inside.first() - grid.first(), inside.end() - grid.first());
    }
    step = spectrum.axis().meanStep() - holeWidths / x.length;
    CosmicRays.remove(raw, step);
    double[] y = grid.sample(x, raw);
    double[] filled = FlexibleBaseline.withoutEdges(axis, y);
    FlexibleBaseline background = FlexibleBaseline.of(filled);
    baseline = background.smoother();
    ShiftGrid inRange = ShiftGrid.CH_STRETCHES.overlap(grid);
    boolean ignored = indexed.isDrawn && inRange.first() - grid.first() > LEAST_FINGERPRINT;
    stretchesFrom = ignored ? Math.min(grid.size(), inRange.first() - grid.first()) : grid.size();
    double[] inStretches =
        Arrays.copyOfRange(
            background.signal(), stretchesFrom, stretchesFrom + (ignored ? inRange.size() : 0));
    unmeasured.set(stretchesFrom, stretchesFrom + inStretches.length);
    double[] corrected = whereMeasured(background.signal());
    double top = Math.max(Vectors.max(corrected), 1e-7);
    scale = top * level;
    stretches = Vectors.scaled(inStretches, 1 / top);
    measured = Vectors.scaled(y, 1 / top);
    withoutEdges = Vectors.scaled(filled, 1 / top);
    signal = Vectors.scaled(corrected, 1 / top, corrected);
    noise = Math.max(Transforms.undershoot(signal), LEAST_NOISE);
    whiteNoise = Noise.deviation(signal, 2);
    localNoise = localNoise(signal, noise);
    floor = Math.max(3 * noise, 0.015);
    weight = Transforms.inverseRoot(Smoothing.gaussian(Vectors.positive(signal), 1), floor);
    target = Vectors.times(signal, weight);
    targetSquares = Vectors.dot(target, target);
    double[] weightedNoise = Vectors.times(localNoise, weight);
    noiseSquares = Vectors.dot(weightedNoise, weightedNoise);
    root = Transforms.root(signal, floor / 2);
    outline = Vectors.scaled(Transforms.outline(filled), 1 / top);
    peaks = Peaks.find(signal, Math.max(0.01, 4 * noise));
    width = Transforms.typicalWidth(peaks);
  }

  private static double[] localNoise(double[] signal, double noise) {
    double[] squares = new double[signal.length];
    for (int i = 0; i < squares.length; i++) {
      double under = 0.5 * (signal[i] - Math.abs(signal[i]));
      squares[i] = under * under;
    }
    double[] local = Smoothing.mean(squares, NOISE_REACH);
    for (int i = 0; i < local.length; i++) {
      local[i] = Math.sqrt(0.5 * noise * noise + 1.5 * Math.abs(local[i]));
    }
    return local;
  }

  /**
   * A curve less what this spectrum's baseline would take from it. That is linear, so references
   * treated alike add up to the signal, however much of a broad band the baseline has eaten.
   */
  double[] aboveBaseline(double[] curve) {
    return whereMeasured(baseline.residual(curve, new double[curve.length]));
  }

  /** Sets a curve to zero, in place, where nothing was measured. */
  double[] whereMeasured(double[] curve) {
    for (int i = unmeasured.nextSetBit(0);
        i >= 0 && i < curve.length;
        i = unmeasured.nextSetBit(i + 1)) {
      curve[i] = 0;
    }
    return curve;
  }

  /** Whether the highest band stands far above the noise. */
  boolean isStrong() {
    return STRONG * noise < 1;
  }

  boolean isMeasured(int point) {
    return !unmeasured.get(point);
  }

  /**
   * Whether the reference is known to come from another laser, so that its band heights may differ.
   */
  boolean hasOtherLaser(Template template) {
    return laser > 0 && template.laser > 0 && Math.abs(laser - template.laser) > SAME_LASER_NM;
  }

  /** One less the cosine of the square roots of a model and the signal, so weak bands count too. */
  double misfit(double[] model) {
    int mark = scratch.mark();
    double[] modelRoot = Transforms.root(model, floor / 2, scratch.take());
    double cosine = Vectors.cosine(modelRoot, root);
    scratch.release(mark);
    return Math.max(1e-4, 1 - cosine);
  }
}
