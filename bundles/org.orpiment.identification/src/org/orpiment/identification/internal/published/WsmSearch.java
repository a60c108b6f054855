package org.orpiment.identification.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.identification.Candidate;
import org.orpiment.identification.Identification;
import org.orpiment.identification.internal.published.Patterns.Pattern;
import org.orpiment.identification.internal.published.Stretches.Query;
import org.orpiment.model.InputException;
import org.orpiment.model.Range;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Vectors;

/** The work of the wsm identifier on one spectrum. */
final class WsmSearch {
  private static final int RUNNERS_UP = 5;

  private record Hit(int index, String material, double distance) {}

  private record RankedPair(Hit first, Hit second) {
    double distance() {
      return first.distance() * second.distance();
    }

    List<String> names() {
      return List.of(first.material(), second.material());
    }
  }

  private final Query<?> query;
  private final Patterns patterns;
  private final Arguments arguments;
  private final Matching matching;
  private final MatchScore score;
  private final int[] overlapping;

  WsmSearch(Query<?> query, Range measured, Arguments arguments) {
    this.query = query;
    this.arguments = arguments;
    patterns = query.patterns();
    matching = Matching.of(arguments);
    score = new MatchScore(arguments.get(WsmIdentifier.BLEND));
    double least = arguments.get(WsmIdentifier.OVERLAP);
    overlapping =
        IntStream.range(0, patterns.all().size())
            .filter(
                i ->
                    patterns
                        .get(i)
                        .range()
                        .overlap(measured)
                        .filter(shared -> shared.length() >= least)
                        .isPresent())
            .toArray();
    if (overlapping.length == 0) {
      throw new InputException(
          Numbers.format(
              "it covers %s cm⁻¹, and shares %.0f cm⁻¹ with no reference", measured, least),
          "Measure a wider range, or lower wsm.overlap.");
    }
  }

  Identification run() {
    double[] signal = query.unknown().signal();
    double[] aligned = matching.aligned(signal, patterns);
    List<Hit> hits = hits(aligned);
    List<RankedPair> pairs = pairs(aligned, hits);
    List<Candidate> scores =
        hits.stream().map(hit -> new Candidate(hit.material(), 1 / (1 + hit.distance()))).toList();
    // Zeroing leaves enough of a single material for its look-alikes to rank as a pair, so the fit
    // decides.
    Stream<List<Integer>> wholeAnswers =
        Stream.concat(
            pairs.stream().map(pair -> List.of(pair.first().index(), pair.second().index())),
            hits.stream().limit(1).map(hit -> List.of(hit.index())));
    Optional<Decomposition> best =
        wholeAnswers
            .map(indices -> matching.fit(signal, patterns, indices))
            .filter(this::convinces)
            .max(Comparator.comparingDouble(Decomposition::cosine));
    Answer answer = new Answer(query, matching);
    Identification result =
        best.map(fit -> answer.of(fit, confidences(fit), scores))
            .orElseGet(() -> answer.unknown(scores));
    return result.withRunnersUp(
        pairs.stream()
            .map(RankedPair::names)
            .filter(names -> best.filter(fit -> names.stream().allMatch(fit::has)).isEmpty())
            .limit(RUNNERS_UP)
            .toList());
  }

  /** Each material's best reference, the closest first. */
  private List<Hit> hits(double[] spectrum) {
    Set<String> seen = new HashSet<>();
    return Arrays.stream(overlapping)
        .mapToObj(
            i ->
                new Hit(
                    i,
                    patterns.get(i).material(),
                    score.distance(spectrum, patterns.get(i).signal())))
        .sorted(Comparator.comparingDouble(Hit::distance))
        .filter(hit -> seen.add(hit.material()))
        .toList();
  }

  /** The k x k pairs by composite distance; a pair that is found both ways round comes once. */
  private List<RankedPair> pairs(double[] spectrum, List<Hit> hits) {
    int k = arguments.get(WsmIdentifier.MATCHES);
    List<RankedPair> pairs = new ArrayList<>();
    for (Hit first : hits.subList(0, Math.min(k, hits.size()))) {
      double[] rest =
          score.zeroed(
              spectrum,
              patterns.get(first.index()).signal(),
              arguments.get(WsmIdentifier.PERCENTILE));
      hits(rest).stream()
          .filter(
              second ->
                  !second.material().equals(first.material()) && Double.isFinite(second.distance()))
          .limit(k)
          .forEach(second -> pairs.add(new RankedPair(first, second)));
    }
    Set<Set<String>> seen = new HashSet<>();
    return pairs.stream()
        .sorted(Comparator.comparingDouble(RankedPair::distance))
        .filter(pair -> seen.add(Set.copyOf(pair.names())))
        .toList();
  }

  private boolean convinces(Decomposition fit) {
    return matching.bearsOut(fit)
        && Arrays.stream(confidences(fit)).allMatch(confidence -> confidence > 0);
  }

  /**
   * For each part, 1 less the ratio of its own spectrum's cosine distances to it and to the best
   * other material.
   */
  private double[] confidences(Decomposition fit) {
    double[] confidences = new double[fit.parts().size()];
    for (int i = 0; i < confidences.length; i++) {
      double[] own = Vectors.unit(fit.separated(i));
      String material = fit.parts().get(i).pattern().material();
      double nearest = 1;
      double rival = 1;
      for (Pattern pattern : patterns.all()) {
        double distance = Math.max(0, 1 - Vectors.dot(own, pattern.signal()) / pattern.length());
        if (pattern.material().equals(material)) {
          nearest = Math.min(nearest, distance);
        } else {
          rival = Math.min(rival, distance);
        }
      }
      // The root makes it a ratio of Euclidean distances, like the Reliability Factor.
      confidences[i] = nearest < rival ? 1 - Math.sqrt(nearest / rival) : 0;
    }
    return confidences;
  }
}
