package org.orpiment.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orpiment.model.internal.shared.Remedy;
import org.orpiment.model.internal.shared.Units;

/** Finite intensities over an ascending axis. Immutable: arrays are copied in and out. */
public final class Spectrum {
  private static final double EV_NM = 1239.841984;

  private final String name;
  private final Axis axis;
  private final double[] intensities;
  private final Metadata metadata;

  private Spectrum(String name, Axis axis, double[] intensities, Metadata metadata) {
    this.name = name;
    this.axis = axis;
    this.intensities = intensities;
    this.metadata = metadata;
  }

  /** An unnamed spectrum with one finite intensity for each point of the axis. */
  public static Spectrum of(Axis axis, double[] intensities) {
    return new Spectrum("", axis, checkedCopy(axis, intensities), Metadata.EMPTY);
  }

  /** An unnamed spectrum from points in any order. */
  public static Spectrum of(double[] x, double[] y, AxisUnit unit) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " positions but " + y.length + " intensities");
    }
    boolean ascending = true;
    boolean descending = true;
    for (int i = 1; i < x.length; i++) {
      ascending &= x[i] >= x[i - 1];
      descending &= x[i] <= x[i - 1];
    }
    if (ascending) {
      return of(Axis.of(x, unit), y);
    }
    IntStream indices = IntStream.range(0, x.length);
    int[] order =
        descending
            ? indices.map(i -> x.length - 1 - i).toArray()
            : indices
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(i -> i)
                .toArray();
    return of(Axis.of(inOrder(x, order), unit), inOrder(y, order));
  }

  private static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    Arrays.setAll(ordered, i -> values[order[i]]);
    return ordered;
  }

  private static double[] checkedCopy(Axis axis, double[] intensities) {
    double[] copy = intensities.clone();
    if (copy.length != axis.size()) {
      throw new IllegalArgumentException(axis.size() + " positions but " + copy.length + " values");
    }
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i])) {
        throw new IllegalArgumentException("intensity " + i + " is not finite");
      }
    }
    return copy;
  }

  /** The name within its file, such as a column's heading; may be empty. */
  public String name() {
    return name;
  }

  /** The positions of the points. */
  public Axis axis() {
    return axis;
  }

  /** The number of points. */
  public int size() {
    return intensities.length;
  }

  /** The intensity of one point. */
  public double intensity(int index) {
    return intensities[index];
  }

  /** A copy of all intensities. */
  public double[] intensities() {
    // The quick compiler makes clone() a slow call into the JVM.
    return Arrays.copyOf(intensities, intensities.length);
  }

  /** What is known of the measurement, the facts of its whole file included. */
  public Metadata metadata() {
    return metadata;
  }

  /** The laser's wavelength in nm, where it is known. */
  public OptionalDouble laser() {
    OptionalDouble laser = metadata.number(Metadata.LASER_NM);
    return laser.orElse(0) > 0 ? laser : OptionalDouble.empty();
  }

  /** This spectrum under another name. */
  public Spectrum withName(String other) {
    return new Spectrum(other, axis, intensities, metadata);
  }

  /** This spectrum with its metadata replaced. */
  public Spectrum withMetadata(Metadata other) {
    return new Spectrum(name, axis, intensities, other);
  }

  /** Other intensities over the same axis, under the same name and metadata. */
  public Spectrum withIntensities(double[] other) {
    return withPoints(axis, other);
  }

  /** Other points under the same name and metadata. */
  public Spectrum withPoints(Axis otherAxis, double[] other) {
    return new Spectrum(name, otherAxis, checkedCopy(otherAxis, other), metadata);
  }

  /** The points that lie in a range, under the same name and metadata; empty if none does. */
  public Optional<Spectrum> within(Range range) {
    int from = 0;
    int to = size();
    while (from < to && axis.get(from) < range.from()) {
      from++;
    }
    while (to > from && axis.get(to - 1) > range.to()) {
      to--;
    }
    if (from == to) {
      return Optional.empty();
    }
    return Optional.of(
        to - from == size()
            ? this
            : withPoints(
                Axis.of(Arrays.copyOfRange(axis.values(), from, to), axis.unit()),
                Arrays.copyOfRange(intensities, from, to)));
  }

  /**
   * This spectrum over Raman shift. A wavelength becomes 1e7 / laser - 1e7 / wavelength; an axis in
   * cm⁻¹ or with no stated unit is taken as it is.
   *
   * @throws InputException if the axis cannot be converted, or the laser is needed and unknown
   */
  public Spectrum toRamanShift() {
    return switch (axis.unit()) {
      case RAMAN_SHIFT -> this;
      case UNSTATED, WAVENUMBER ->
          new Spectrum(name, axis.withUnit(AxisUnit.RAMAN_SHIFT), intensities, metadata);
      case NANOMETRE -> fromWavelengths(axis.values());
      case MICROMETRE -> fromWavelengths(Arrays.stream(axis.values()).map(v -> v * 1e3).toArray());
      case ELECTRON_VOLT ->
          fromWavelengths(Arrays.stream(axis.values()).map(v -> EV_NM / v).toArray());
      case PIXEL, OTHER ->
          throw new InputException(
              "its axis is in "
                  + metadata.get(Metadata.X_UNIT).orElse("pixels or another unit")
                  + ", not in Raman shift",
              "Export it with a calibrated axis in cm-1, or give "
                  + Remedy.UNIT
                  + " if the label is wrong.");
    };
  }

  private Spectrum fromWavelengths(double[] nanometres) {
    double laser =
        laser()
            .orElseThrow(
                () ->
                    new InputException(
                        "its axis is in " + axis.unit().symbol() + " and the laser is not stated",
                        "Give "
                            + Remedy.LASER
                            + "; or, if the file's label is wrong, "
                            + Remedy.UNIT_SHIFT
                            + "."));
    if (!Arrays.stream(nanometres)
        .allMatch(v -> v > 0 && Double.isFinite(v + Units.ramanShift(laser, v)))) {
      throw new InputException(
          "its axis is labelled " + axis.unit().symbol() + " but is not positive",
          "Correct " + Remedy.UNIT + ".");
    }
    double[] shifts = Arrays.stream(nanometres).map(v -> Units.ramanShift(laser, v)).toArray();
    return of(shifts, intensities, AxisUnit.RAMAN_SHIFT).withName(name).withMetadata(metadata);
  }
}
