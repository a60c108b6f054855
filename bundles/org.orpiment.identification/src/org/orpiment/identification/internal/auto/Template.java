package org.orpiment.identification.internal.auto;

import java.util.Comparator;
import java.util.List;
import org.orpiment.model.Spectrum;
import org.orpiment.model.library.Reference;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Peaks.Peak;
import org.orpiment.numerics.Vectors;
import org.orpiment.numerics.Whittaker;

/** One reference, ready to be compared. Its curves cover its own range only. */
final class Template {
  /**
   * The slow part of the preparation, which is what the cache keeps.
   *
   * @param body the reference with its broad bands whole
   * @param curve the reference above the flexible baseline that a spectrum gets, with a maximum of
   *     1
   */
  record Cleaned(ShiftGrid grid, double laser, float[] body, float[] curve) {}

  /**
   * One of the strongest bands, as the nearest of the model bands of {@link Frequencies}.
   *
   * @param index its point on the reference's grid
   */
  record MainBand(int index, int widthClass, double height) {}

  private static final int ENERGY_STEP = 4;
  private static final int LEAST_POINTS = 20;
  private static final int MOST_BANDS = 32;
  private static final int MAIN_BANDS = 12;
  private static final double STIFF_BASELINE = 3e7;

  /** A typical width above this many points marks a carbon black, a glass or the like. */
  private static final double BROAD = 22;

  final int material;
  final String id;
  final ShiftGrid grid;
  final double laser;
  final float[] body;
  final double noise;
  final double width;
  final List<Peak> bands;
  final MainBand[] mainBands;

  /**
   * The square root of the curve less its local mean, for correlating weak bands with strong ones.
   */
  final float[] shape;

  /** The shape's sum of squares before every ENERGY_STEP-th point. */
  private final float[] energyBefore;

  Template(int material, String id, Cleaned cleaned) {
    this.material = material;
    this.id = id;
    grid = cleaned.grid();
    laser = cleaned.laser();
    body = cleaned.body();
    double[] curve = toDoubles(cleaned.curve());
    noise = Transforms.undershoot(curve);
    bands =
        Peaks.find(curve, Math.max(0.008, 4 * noise)).stream()
            .sorted(Comparator.comparingDouble(Peak::prominence).reversed())
            .limit(MOST_BANDS)
            .toList();
    width = Transforms.typicalWidth(bands);
    mainBands = new MainBand[Math.min(MAIN_BANDS, bands.size())];
    for (int b = 0; b < mainBands.length; b++) {
      Peak band = bands.get(b);
      int widthClass = Frequencies.widthClass(band.width());
      mainBands[b] = new MainBand(band.index(), widthClass, modelHeight(band, widthClass));
    }
    double[] sharp = Transforms.sharp(Transforms.root(curve, 0.01 + noise));
    shape = Transforms.toFloats(sharp);
    energyBefore = new float[sharp.length / ENERGY_STEP + 1];
    for (int k = 1; k < energyBefore.length; k++) {
      energyBefore[k] =
          energyBefore[k - 1]
              + (float) Vectors.dot(sharp, sharp, (k - 1) * ENERGY_STEP, k * ENERGY_STEP);
    }
  }

  /** The height of the model band that holds as much as a band does above its neighbours. */
  static double modelHeight(Peak band, int widthClass) {
    double height = 0.5 * (band.prominence() + Math.max(band.prominence(), band.height()));
    return height * Math.sqrt(band.width() / Frequencies.BAND_WIDTHS[widthClass]);
  }

  /** This reference under another index of its material. */
  Template of(int otherMaterial) {
    return new Template(otherMaterial, this);
  }

  private Template(int material, Template same) {
    this.material = material;
    id = same.id;
    grid = same.grid;
    laser = same.laser;
    body = same.body;
    noise = same.noise;
    width = same.width;
    bands = same.bands;
    mainBands = same.mainBands;
    shape = same.shape;
    energyBefore = same.energyBefore;
  }

  /** Cleans a reference; one that is flat or too short comes back with no points. */
  static Cleaned clean(Reference reference) {
    Spectrum spectrum = reference.spectrum();
    ShiftGrid grid = ShiftGrid.within(spectrum.axis().range());
    Cleaned unusable = new Cleaned(new ShiftGrid(0, 0), 0, new float[0], new float[0]);
    if (grid.size() < LEAST_POINTS) {
      return unusable;
    }
    double[] raw = spectrum.intensities();
    if (!reference.isDrawn()) {
      CosmicRays.remove(raw, spectrum.axis().meanStep());
    }
    double[] y = grid.sample(spectrum.axis().values(), raw);
    double level = Math.max(Vectors.max(y), -Vectors.min(y));
    y = Vectors.scaled(y, level > 0 ? 1 / level : 0);
    y = reference.isDrawn() ? y : FlexibleBaseline.withoutEdges(grid.axis(), y);
    double[] curve =
        FlexibleBaseline.of(reference.isDrawn() ? withoutStretches(grid, y) : y).signal();
    double top = Vectors.max(curve);
    if (!(top > 1e-7)) {
      return unusable;
    }
    double[] body = reference.isDrawn() ? y : bodyOf(y, curve);
    return new Cleaned(
        grid,
        spectrum.laser().orElse(0),
        Transforms.toFloats(Vectors.scaled(body, 1 / top)),
        Transforms.toFloats(Vectors.scaled(curve, 1 / top)));
  }

  /** A drawn curve bridged over its C-H stretches, unless it has no other band. */
  private static double[] withoutStretches(ShiftGrid grid, double[] y) {
    ShiftGrid part = ShiftGrid.CH_STRETCHES.overlap(grid);
    double[] rest = y.clone();
    int from = part.first() - grid.first();
    for (int i = 0; i < part.size() && from > 0; i++) {
      rest[from + i] = y[from - 1];
    }
    return Vectors.max(rest) > 0.02 * Vectors.max(y) ? rest : y;
  }

  /** Under strong fluorescence a stiff baseline would leave humps that pass for broad bands. */
  private static double[] bodyOf(double[] y, double[] curve) {
    double[] stiff = Whittaker.arPls(y, STIFF_BASELINE, 8, 0.05);
    double[] body = Vectors.minus(y, stiff);
    return Vectors.max(stiff) - Vectors.min(stiff) < Vectors.max(body) ? body : curve;
  }

  private static double[] toDoubles(float[] values) {
    double[] doubles = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      doubles[i] = values[i];
    }
    return doubles;
  }

  /**
   * The body on another stretch of the grid, moved up by some points; zero where it is not known.
   */
  double[] bodyOn(ShiftGrid window, double shift) {
    int whole = (int) Math.floor(shift);
    int from = window.first() - grid.first() - whole;
    double part = shift - whole;
    double[] moved = new double[window.size()];
    int start = Math.max(0, -from);
    int end = Math.min(moved.length, body.length - from);
    double before = from > 0 && from <= body.length ? body[from - 1] : 0;
    for (int i = start; i < end; i++) {
      double value = body[from + i];
      moved[i] = (1 - part) * value + part * before;
      before = value;
    }
    if (end >= start && end < moved.length) {
      moved[end] = part * before;
    }
    return moved;
  }

  /** The shape's sum of squares over a part of its range, to within a few points. */
  double energyWithin(ShiftGrid part) {
    int from = part.first() - grid.first();
    return part.size() == 0
        ? 0
        : energyBefore[(from + part.size()) / ENERGY_STEP] - energyBefore[from / ENERGY_STEP];
  }

  /** The body's outline over a stretch of the grid, at length 1. */
  double[] outlineOn(ShiftGrid window) {
    double[] sums = new double[window.size() / Transforms.OUTLINE_BIN];
    int from = window.first() - grid.first();
    for (int bin = 0; bin < sums.length; bin++, from += Transforms.OUTLINE_BIN) {
      int to = Math.min(body.length, from + Transforms.OUTLINE_BIN);
      double sum = 0;
      for (int i = Math.max(0, from); i < to; i++) {
        sum += body[i];
      }
      sums[bin] = sum;
    }
    Transforms.outlineOfBins(sums);
    double length = Vectors.norm(sums);
    return Vectors.scaled(sums, length > 0 ? 1 / length : 0, sums);
  }

  /** The cosine of the two shapes, as they lie; bands beyond the other's range count against it. */
  double cosine(Template other) {
    ShiftGrid shared = grid.overlap(other.grid);
    double product =
        Transforms.dot(
            shape,
            shared.first() - grid.first(),
            other.shape,
            shared.first() - other.grid.first(),
            shared.size());
    return product
        / Math.sqrt(
            Transforms.dot(shape, 0, shape, 0, shape.length)
                * Transforms.dot(other.shape, 0, other.shape, 0, other.shape.length));
  }

  boolean isBroad() {
    return width > BROAD;
  }
}
