package org.orpiment.pca.internal;

import java.util.stream.IntStream;
import org.orpiment.numerics.Vectors;
import org.orpiment.pca.internal.SpaceDetails.Point;

/**
 * The plane through three points of a reduced space. Their distances from each other are true in
 * it, which they are not on any two principal axes; other points look nearer than they are.
 */
public final class Plane {
  private static final double ROUNDING = 1e-9;

  private final Point origin;
  private final double[] across;
  private final double[] up;

  /** The first point lies at the origin, the second to its right, and the third above them. */
  public Plane(Point origin, Point second, Point third) {
    this.origin = origin;
    across = unit(offset(second));
    double[] other = offset(third);
    double along = Vectors.dot(other, across);
    up =
        unit(
            IntStream.range(0, other.length)
                .mapToDouble(i -> other[i] - along * across[i])
                .toArray());
  }

  /** A point's horizontal place. */
  public double x(Point point) {
    return Vectors.dot(offset(point), across);
  }

  /** A point's vertical place; 0 if the three points lie on a line. */
  public double y(Point point) {
    return Vectors.dot(offset(point), up);
  }

  private double[] offset(Point point) {
    return IntStream.range(0, origin.scores().size())
        .mapToDouble(i -> point.scores().get(i) - origin.scores().get(i))
        .toArray();
  }

  private static double[] unit(double[] vector) {
    double length = Vectors.norm(vector);
    return Vectors.scaled(vector, length > ROUNDING ? 1 / length : 0);
  }
}
