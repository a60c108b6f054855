package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Vectors;

/**
 * Searches the whole library for what a mixture leaves unexplained: every reference on a coarse
 * grid, then the best of them at each shift. It is the only work that grows with the library.
 */
final class HitSearch {
  /** Room around the residual, in points, so that a shifted reference never runs off it. */
  private static final int MARGIN = 20;

  private static final int LEAST_SHARED = 10;

  /** Under this part of the best coarse score, a reference is not looked at closely. */
  private static final double PROMISING = 0.62;

  private final IndexedLibrary indexed;
  private final Query query;
  private final int reach;
  private final int shortlist;
  private final LibraryWindow window;

  /**
   * What the mixture in hand leaves, after the margin: a high-passed square root, with the bands
   * that the mixture explains played down.
   */
  private final float[] shape;

  /**
   * A search that moves references by up to {@code reach} points, which is less than the margin.
   */
  HitSearch(IndexedLibrary indexed, Query query, int reach) {
    this.indexed = indexed;
    this.query = query;
    this.reach = reach;
    shortlist = 5 + (int) (0.8 * Math.sqrt(indexed.templates.length));
    window = indexed.within(query.grid);
    shape = new float[query.grid.size() + 2 * MARGIN];
  }

  /** The best hit of each of the likeliest wanted materials, best first. */
  List<Hit> hits(MixtureFit known, IntPredicate wanted) {
    int mark = query.scratch.mark();
    Residual residual = new Residual(known);
    List<Hit> hits = new ArrayList<>();
    Best best = residual.shortlist(wanted);
    for (int k = 0; k < best.count; k++) {
      boolean promising = k == 0 || best.scores[k] > PROMISING * best.scores[0];
      hits.add(
          promising
              ? residual.hit(best.indices[k])
              : new Hit(indexed.templates[best.indices[k]], residual.mainShift, best.scores[k]));
    }
    query.scratch.release(mark);
    addBroadHit(known, wanted, hits);
    hits.sort(Hit.BEST_FIRST);
    List<Hit> distinct = new ArrayList<>();
    for (Hit hit : hits) {
      if (Hit.indexOf(distinct, hit.material()) < 0) {
        distinct.add(hit);
      }
    }
    return distinct;
  }

  /** Broad bands hardly show after the high-pass, so they get a search of their own. */
  private void addBroadHit(MixtureFit known, IntPredicate wanted, List<Hit> hits) {
    if (window.broad.isEmpty()) {
      return;
    }
    // Sharp materials swell to cover a broad one under them, so only their outline's shape is used.
    double[] taken = Vectors.unit(known.outline());
    double[] left = query.outline.clone();
    Vectors.addScaled(left, -Vectors.dot(left, taken), taken);
    float[] ofKnown = Transforms.toFloats(taken);
    float[] ofLeft = Transforms.toFloats(Vectors.unit(left));
    Hit best = null;
    for (int b = 0; b < window.broad.size(); b++) {
      double shared = window.productWithBroad(b, ofKnown);
      double cosine = window.productWithBroad(b, ofLeft) / Math.sqrt(1.05 - shared * shared);
      double score = 0.9 * cosine * Math.abs(cosine);
      if ((best == null || score > best.score()) && wanted.test(window.broad.get(b).material)) {
        best = new Hit(window.broad.get(b), known.mainShift(), score);
      }
    }

    if (best != null && best.score() > 0) {
      hits.add(best);
    }
  }

  /** The search on what one mixture leaves. It fills in the shape, and takes scratch arrays. */
  private final class Residual {
    /** The shape's sum of squares up to and with each point. */
    private final double[] energy;

    private final double mainShift;
    private final int lowest;
    private final int highest;

    Residual(MixtureFit known) {
      double[] left = Vectors.minus(query.signal, known.model(), query.scratch.take());
      if (!known.isEmpty()) {
        playDown(left, Transforms.cover(known.model(), query.scratch), query.floor);
      }
      double floor = 0.01 * Math.max(Vectors.max(left), query.floor) + query.noise;
      energy =
          Transforms.sharp(
              Transforms.root(left, floor, left), 0, left.length, query.scratch.take());
      moveToShape(energy, shape);
      // One instrument measured the whole spectrum, so later materials shift much as the first.
      mainShift = known.mainShift();
      int centre = (int) Math.round(mainShift);
      lowest = known.isEmpty() ? -reach : Math.max(-reach, centre - 3);
      highest = known.isEmpty() ? reach : Math.min(reach, centre + 3);
    }

    private static void playDown(double[] left, double[] cover, double floor) {
      for (int i = 0; i < left.length; i++) {
        left[i] *= Math.sqrt(floor / (floor + 0.5 * cover[i]));
      }
    }

    /** Leaves the running sum of squares in the values' place. */
    private static void moveToShape(double[] values, float[] shape) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        shape[MARGIN + i] = (float) values[i];
        sum += values[i] * values[i];
        values[i] = sum;
      }
    }

    /** Bands beyond a reference's range count half against it, since it may have them too. */
    private double norm(int t) {
      int start = window.starts[t];
      int end = window.ends[t];
      double inside = (end > 0 ? energy[end - 1] : 0) - (start > 0 ? energy[start - 1] : 0);
      return window.norms[t] * Math.sqrt(0.5 * (inside + energy[energy.length - 1])) + 1e-12;
    }

    Best shortlist(IntPredicate wanted) {
      int pairs = query.grid.size() / 2;
      int half = (highest - lowest + 1) / 2;
      int shifts = Math.max(1, half);
      int offset = MARGIN - (query.grid.first() & 1) + lowest + Math.min(half, 1);
      float[] products =
          indexed.index.bestProducts(
              CoarseIndex.channels(shape, offset, pairs + shifts - 1),
              query.grid.first() / 2,
              shifts);
      Best best = new Best(shortlist);
      for (int t = 0; t < products.length; t++) {
        // Each product is of sums of two points, so it counts each point twice.
        double score = products[t] / (2 * norm(t));
        if (window.ends[t] - window.starts[t] > LEAST_SHARED
            && best.admits(score)
            && wanted.test(indexed.templates[t].material)) {
          best.add(t, score);
        }
      }
      return best;
    }

    Hit hit(int t) {
      Template template = indexed.templates[t];
      ShiftGrid shared = template.grid.overlap(query.grid);
      int from = MARGIN + shared.first() - query.grid.first() + lowest;
      double[] scores =
          Transforms.dotsAtShifts(
              shape,
              from,
              template.shape,
              shared.first() - template.grid.first(),
              shared.size(),
              highest - lowest + 1);
      int top = Vectors.argMax(scores);
      boolean inner = top > 0 && top < scores.length - 1;
      double shift =
          lowest + top + (inner ? Peaks.vertex(scores[top - 1], scores[top], scores[top + 1]) : 0);
      // Resonance changes band heights with the laser, so a reference of the same laser wins a tie.

      return new Hit(
          template,
          shift,
          (query.hasOtherLaser(template) ? 0.99 : 1) * Math.min(1, scores[top] / norm(t)));
    }
  }

  /** Keeps the indices of the highest scores offered. */
  private static final class Best {
    private final int[] indices;
    private final double[] scores;
    private int count;

    Best(int size) {
      indices = new int[size];
      scores = new double[size];
    }

    boolean admits(double score) {
      return count < indices.length || score > scores[count - 1];
    }

    void add(int index, double score) {
      int at = count < indices.length ? count++ : count - 1;
      for (; at > 0 && scores[at - 1] < score; at--) {
        indices[at] = indices[at - 1];
        scores[at] = scores[at - 1];
      }
      indices[at] = index;
      scores[at] = score;
    }
  }
}
