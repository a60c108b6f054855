package org.orpiment.visualization.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.pca.Match;
import org.orpiment.pca.internal.Plane;
import org.orpiment.pca.internal.SpaceDetails;
import org.orpiment.pca.internal.SpaceDetails.Point;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Mark;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** The plots of one result's reduced space. Axes are counted from 0. */
final class SpacePlots {
  /** Two directions in the space, and the references that are drawn along them. */
  record Sight(
      String xTitle,
      String yTitle,
      ToDoubleFunction<Point> x,
      ToDoubleFunction<Point> y,
      List<Point> near,
      List<Point> others) {
    /** The material whose reference lies nearest to a place in the plot. */
    String materialAt(double atX, double atY) {
      return Stream.concat(near.stream(), others.stream())
          .min(
              Comparator.comparingDouble(
                  point -> Math.hypot(x.applyAsDouble(point) - atX, y.applyAsDouble(point) - atY)))
          .orElseThrow()
          .label();
    }

    Trace trace(String name, List<Point> points, Ink ink) {
      return Trace.of(
              name,
              points.stream().mapToDouble(x).toArray(),
              points.stream().mapToDouble(y).toArray(),
              ink)
          .withStyle(Trace.Style.POINTS);
    }

    /** What a name holds in brackets would crowd the others out, unless it is a short code. */
    Mark label(Point point, String name, Ink ink) {
      return Mark.label(
          x.applyAsDouble(point),
          y.applyAsDouble(point),
          name.replaceAll(" \\([^)]{8,}\\)", ""),
          ink);
    }

    /** A circle with a spoke to the left or right, which gives it a place in the legend. */
    Plot circled(Plot plot, String name, Point centre, double radius, Ink ink, int side) {
      double atX = x.applyAsDouble(centre);
      double atY = y.applyAsDouble(centre);
      return radius > 0 && Double.isFinite(radius)
          ? plot.plus(List.of(Mark.ring(atX, atY, radius, ink)))
              .plus(
                  Trace.of(
                          name,
                          new double[] {atX, atX + side * radius},
                          new double[] {atY, atY},
                          ink)
                      .withStyle(Trace.Style.DASHED))
          : plot;
    }
  }

  /** How many of the nearest materials stand out. */
  private static final int NEAREST = 6;

  private final SpaceDetails details;
  private final List<Point> library;
  private final double[] variance;

  SpacePlots(SpaceDetails details) {
    this.details = details;
    library = details.library();
    variance = details.varianceExplained();
  }

  SpaceDetails details() {
    return details;
  }

  int dimension() {
    return variance.length;
  }

  String title(int axis) {
    return Numbers.format("PC%d (%.1f%%)", axis + 1, 100 * variance[axis]);
  }

  /** The match of a material; failing that, the nearest. */
  Match matchOf(String material) {
    return details.matches().stream()
        .filter(match -> match.material().equals(material))
        .findFirst()
        .orElse(details.matches().get(0));
  }

  Point pointOf(Match match) {
    return library.get(match.pattern());
  }

  /** The two axes along which the unknown and its nearest materials lie furthest apart. */
  List<Integer> widestAxes() {
    List<Point> near = Stream.concat(Stream.of(details.unknown()), nearest("").stream()).toList();
    return IntStream.range(0, dimension())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                axis -> {
                  DoubleSummaryStatistics scores =
                      near.stream()
                          .mapToDouble(point -> point.scores().get(axis))
                          .summaryStatistics();
                  return scores.getMin() - scores.getMax();
                }))
        .limit(2)
        .toList();
  }

  /** The selected material, then the nearest ones. */
  private List<Point> nearest(String selected) {
    return Stream.concat(Stream.of(matchOf(selected)), details.matches().stream().limit(NEAREST))
        .distinct()
        .map(this::pointOf)
        .toList();
  }

  Sight onAxes(int across, int up, String selected, boolean whole) {
    return new Sight(
        title(across),
        title(up),
        point -> point.scores().get(across),
        point -> point.scores().get(up),
        nearest(selected),
        whole ? library : List.of());
  }

  /**
   * The plane of the unknown, the selected material, and the built mixture or the next material.
   */
  Sight inPlane(String selected) {
    List<Point> near = nearest(selected);
    Point third = details.mixture().orElse(near.get(Math.min(1, near.size() - 1)));
    Plane plane = new Plane(details.unknown(), near.get(0), third);
    return new Sight(
        "Distance towards " + near.get(0).label(),
        "Distance across",
        plane::x,
        plane::y,
        near.stream().limit(details.mixture().isPresent() ? 1 : 2).toList(),
        List.of());
  }

  /** The scores, with the radii around the first of the near materials and around the mixture. */
  Plot scores(Sight sight, boolean radii, boolean separated) {
    Point focus = sight.near().get(0);
    List<Point> mixture = details.mixture().stream().toList();
    Plot plot = Plot.of(sight.xTitle(), sight.yTitle());
    for (Trace trace :
        List.of(
            sight.trace("Library", sight.others(), Ink.PALE),
            sight.trace("Nearest", sight.near(), Ink.series(0)),
            sight.trace("Built mixture", mixture, Ink.series(2)),
            sight.trace("Separated", separated ? details.separated() : List.of(), Ink.series(3)),
            sight.trace("Unknown", List.of(details.unknown()), Ink.ALERT))) {
      plot = trace.size() > 0 ? plot.plus(trace) : plot;
    }
    List<Mark> labels =
        new ArrayList<>(
            List.of(
                sight.label(details.unknown(), "Unknown", Ink.ALERT),
                sight.label(focus, focus.label(), Ink.series(0))));
    // Among the whole library more names would hide the points; a click names any of them.
    if (sight.others().isEmpty()) {
      mixture.forEach(point -> labels.add(sight.label(point, point.label(), Ink.series(2))));
      sight.near().stream()
          .skip(1)
          .forEach(point -> labels.add(sight.label(point, point.label(), Ink.series(0))));
    }
    if (radii) {
      plot = sight.circled(plot, "1st radius", focus, details.libraryRadius(), Ink.series(1), -1);
      plot = sight.circled(plot, "2nd radius", focus, focus.radius(), Ink.series(4), 1);
      for (Point point : mixture) {
        plot = sight.circled(plot, "", point, point.radius(), Ink.series(2), 1);
      }
    }
    return plot.plus(labels);
  }

  /** Each component's part of the variance, and their running sum. */
  Plot variance() {
    double[] numbers = IntStream.rangeClosed(1, dimension()).asDoubleStream().toArray();
    double[] each = Arrays.stream(variance).map(part -> 100 * part).toArray();
    double[] sum = each.clone();
    Arrays.parallelPrefix(sum, Double::sum);
    return Plot.of("Principal component", "Variance explained (%)")
        .plus(Trace.of("Each", numbers, each, Ink.series(0)).withStyle(Trace.Style.POINTS))
        .plus(Trace.of("Together", numbers, sum, Ink.series(1)).withStyle(Trace.Style.BOLD));
  }
}
