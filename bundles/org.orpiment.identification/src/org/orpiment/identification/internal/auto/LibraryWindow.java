package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;

/** What a search needs to know of a library's references within one stretch of the grid. */
final class LibraryWindow {

  final ShiftGrid grid;

  /** The length of each reference's shape. */
  final double[] norms;

  /** Where in the stretch each reference starts and ends. */
  final int[] starts;

  final int[] ends;
  final List<Template> broad = new ArrayList<>();

  /** The broad references' outlines one after another: one array is cheap for the collector. */
  private final float[] outlines;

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
        broad.add(template);
      }
    }
    int bins = grid.size() / Transforms.OUTLINE_BIN;
    outlines = new float[broad.size() * bins];
    for (int b = 0; b < broad.size(); b++) {
      System.arraycopy(
          Transforms.toFloats(broad.get(b).outlineOn(grid)), 0, outlines, b * bins, bins);
    }
  }

  /** The inner product of an outline with that of a broad reference, which has length 1. */
  double productWithBroad(int index, float[] outline) {
    return Transforms.dot(outline, 0, outlines, index * outline.length, outline.length);
  }
}
