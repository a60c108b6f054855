package org.orpiment.model.internal.shared;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.model.Band;

/** Chooses the bands to list where there is no room for all. */
public final class StrongestBands {

  private StrongestBands() {}

  /** The indices of at most so many of the highest bands, by position. */
  public static Stream<Integer> indices(List<Band> bands, int most) {
    return IntStream.range(0, bands.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -bands.get(k).height()))
        .limit(most)
        .sorted(Comparator.comparingDouble(k -> bands.get(k).position()));
  }
}
