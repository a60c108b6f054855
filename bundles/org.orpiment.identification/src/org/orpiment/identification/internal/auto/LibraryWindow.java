package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.orpiment.numerics.Vectors;

/** What a search needs to know of a library's references within one stretch of the grid. */
final class LibraryWindow {

  /** A broad reference and its body's outline, at length 1. */
  record Outline(Template template, double[] values) {}

  final ShiftGrid grid;

  /** The length of each reference's shape. */
  final double[] norms;

  /** Where in the stretch each reference starts and ends. */
  final int[] starts;

  final int[] ends;
  final List<Outline> broadOutlines = new ArrayList<>();

  LibraryWindow(Template[] templates, ShiftGrid grid) {
    this.grid = grid;
    norms = new double[templates.length];
    starts = new int[norms.length];
    ends = new int[norms.length];
    for (int t = 0; t < norms.length; t++) {
      Template template = templates[t];
      ShiftGrid shared = template.grid.overlap(grid);
      starts[t] = Math.min(shared.first() - grid.first(), grid.size());
      ends[t] = starts[t] + shared.size();
      // A little of the whole, lest a reference with only noise in this range pass for a match.
      norms[t] =
          Math.sqrt(
              0.97 * template.energyWithin(shared) + 0.03 * template.energyWithin(template.grid));
      if (template.isBroad() && shared.size() > 4 * Transforms.OUTLINE_BIN) {
        broadOutlines.add(
            new Outline(template, Vectors.unit(Transforms.outline(template.bodyOn(grid, 0)))));
      }
    }
  }
}
