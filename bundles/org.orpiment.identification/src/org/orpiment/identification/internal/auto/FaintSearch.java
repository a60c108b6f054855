package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.numerics.Vectors;

/**
 * The second search of a spectrum, by a matched filter under its own noise. It finds bands that are
 * too faint or too broad for {@link MixtureSearch}, or lie under stronger ones, and tests again
 * each material of which that search was not certain.
 */
final class FaintSearch {
  /**
   * A material of the mixture.
   *
   * @param curves the coefficients of the curves that stand for it
   * @param z how clear it is, to test the weakest first; infinite for one that needs no test
   */
  private record Part(Member member, List<double[]> curves, double z) {}

  /** From this height over the noise on, a material's bands are clear. */
  static final double CLEAR = 15;

  /** A strong spectrum is not searched again if no hit on what is left has this score. */
  private static final double LEAST_HINT = 0.45;

  private static final double LEAST_HINT_IF_CLOSE = 0.5;

  /** A strong spectrum is foreign to the library if no material has had this chance. */
  private static final double FOREIGN = 0.03;

  // A clear material needs no second test if it has this chance, or this part of the signal.
  private static final double CERTAIN = 0.98;
  private static final double MAJOR = 0.2;

  /** Under this merit a hit is not fitted: a z of 3.6, or less for a common material. */
  private static final double LEAST_MERIT = 13;

  /**
   * The noise estimate takes up much of a broad band until that is fitted, so it gets this lead.
   */
  private static final double BROAD_LEAD = 6;

  /** Under this z, with the noise estimated anew, a material is not tested. */
  private static final double LEAST_Z = 3.6;

  /** Under this chance a proposed material is dropped at once. */
  private static final double LEAST_CHANCE = 0.08;

  /** A band of this z that no material explains is fitted by itself, lest it pass for noise. */
  private static final double STRAY_Z = 5.5;

  /** The part of the best z from which another material is a rival. */
  private static final double RIVAL_Z = 0.72;

  private static final int MOST_ADDED = 4;
  private static final int MOST_FAILURES = 2;
  private static final int MOST_STRAYS = 2;
  private static final int MOST_RIVALS = 4;
  private static final int MOST_REPLACEMENTS = 3;
  private static final int MOST_BROAD_REFERENCES = 3;

  private final IndexedLibrary indexed;
  private final FaintScorer scorer;
  private final SearchLimits limits;
  private final Set<Integer> forced;
  private final SearchOutcome first;
  private final Query query;
  private final FrequencyDomain domain;
  private final double[] spectrum;
  private final List<Part> parts = new ArrayList<>();

  /** The coefficients of curves that are fitted but are no material: kinks and stray bands. */
  private final List<double[]> nuisance;

  private final Set<Integer> dismissed = new HashSet<>();

  /** The materials whose last scores still hold, since the mixture has not changed. */
  private final Set<Integer> upToDate = new HashSet<>();

  private final Map<Integer, Rivals> rivalsByMember;
  private final List<Rivals> rejected;
  private NoiseSpectrum noise;
  private MixtureFit mixture;

  private FaintSearch(
      IndexedLibrary indexed,
      SearchOutcome first,
      FaintScorer scorer,
      SearchLimits limits,
      Set<Integer> forced) {
    this.indexed = indexed;
    this.first = first;
    this.scorer = scorer;
    this.limits = limits;
    this.forced = forced;
    mixture = first.mixture();
    query = mixture.query;
    rivalsByMember = new HashMap<>(first.rivalsByMember());
    rejected = new ArrayList<>(first.rejected());
    double[] clarity = new double[mixture.size()];
    double[] settled = new double[query.grid.size()];
    for (int k = 0; k < clarity.length; k++) {
      clarity[k] = Vectors.max(mixture.part(k)) / query.noise;
      if (isSettled(first, k)) {
        clarity[k] = Double.POSITIVE_INFINITY;
        Vectors.addScaled(settled, 1, mixture.part(k));
      }
    }
    domain = new FrequencyDomain(query, Vectors.minus(query.signal, mixture.model()), settled);
    nuisance = new ArrayList<>(domain.frequencies.kinks);
    spectrum = domain.transform(query.withoutEdges);
    double[] left = spectrum.clone();
    for (int k = 0; k < clarity.length; k++) {
      double[] curve = domain.transform(mixture.body(k));
      Vectors.addScaled(left, -1, curve);
      // The second derivative lets the bands be wider or narrower than first fitted.
      List<double[]> curves = List.of(curve, Vectors.times(curve, domain.frequencies.squared));
      parts.add(new Part(mixture.members.get(k), curves, clarity[k]));
    }
    noise = NoiseSpectrum.of(domain, left);
  }

  /** The outcome of the first search, with faint materials added and doubtful ones tested. */
  static SearchOutcome after(
      SearchOutcome first,
      IndexedLibrary indexed,
      FaintScorer scorer,
      SearchLimits limits,
      Set<Integer> forced) {
    if (!FrequencyDomain.suits(first.mixture().query) || isComplete(first)) {
      return first;
    }
    FaintSearch search = new FaintSearch(indexed, first, scorer, limits, forced);
    search.propose();
    search.testAll();
    return new SearchOutcome(
        search.mixture,
        search.rivalsByMember,
        search.rejected,
        first.firstHits(),
        first.bestLeft());
  }

  private static boolean isSettled(SearchOutcome first, int k) {
    MixtureFit mixture = first.mixture();
    return Vectors.max(mixture.part(k)) >= CLEAR * mixture.query.noise
        && (first.chanceOf(mixture.members.get(k).material()) >= CERTAIN
            || mixture.strength(k) >= MAJOR);
  }

  /**
   * Whether a strong spectrum is plainly foreign, or explained with no doubt and no hint of more.
   */
  private static boolean isComplete(SearchOutcome first) {
    MixtureFit mixture = first.mixture();
    boolean nothingMore =
        mixture.isEmpty()
            ? first.rejected().stream().allMatch(rivals -> Vectors.max(rivals.chances()) < FOREIGN)
            : first.bestLeft() < (mixture.fitsClosely() ? LEAST_HINT_IF_CLOSE : LEAST_HINT);
    boolean complete = nothingMore && mixture.query.isStrong();
    for (int k = 0; complete && k < mixture.size(); k++) {
      complete = isSettled(first, k);
    }
    return complete;
  }

  private WhitenedFit fitWithout(@Nullable Part left) {
    List<double[]> curves = new ArrayList<>(nuisance);
    for (Part part : parts) {
      if (part != left) {
        curves.addAll(part.curves());
      }
    }
    return new WhitenedFit(spectrum, curves, noise);
  }

  /** Adds hits, with a low bar, until none is left or too many have failed. */
  private void propose() {
    noise = NoiseSpectrum.of(domain, fitWithout(null).left());
    int added = 0;
    int failures = 0;
    while (added < MOST_ADDED
        && failures < MOST_FAILURES
        && parts.size() < limits.mostMaterials()) {
      WhitenedFit rest = fitWithout(null);
      MatchedFilter filter = new MatchedFilter(domain, query.grid, noise, rest.left());
      List<Detection> found = candidates(filter, rest);
      if (!found.isEmpty() && tryAdding(found, rest)) {
        added++;
        continue;
      }
      failures++;
      Optional<double[]> stray =
          failures < MOST_FAILURES && filter.bandCount(STRAY_Z) <= MOST_STRAYS
              ? filter.strayBand(STRAY_Z)
              : Optional.empty();
      if (stray.isEmpty()) {
        return;
      }
      nuisance.add(domain.transform(stray.get()));
      noise = NoiseSpectrum.of(domain, fitWithout(null).left());
      upToDate.clear();
    }
  }

  /** The hits that stand out of the noise that is left without them, best first. */
  private List<Detection> candidates(MatchedFilter filter, WhitenedFit rest) {
    List<Detection> candidates = new ArrayList<>();
    for (Hit hit : hits(filter, mixture)) {
      double lead = hit.template().isBroad() ? BROAD_LEAD : 0;
      if (MatchedFilter.merit(hit.score(), indexed, hit.material()) + lead >= LEAST_MERIT) {
        Detection found = detect(hit, filter, rest);
        NoiseSpectrum without = NoiseSpectrum.of(domain, rest.leftAfter(found.coefficients()));
        found = found.given(rest.under(without));
        if (found.z() >= LEAST_Z) {
          candidates.add(found);
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(found -> -merit(found)));
    return candidates;
  }

  /** Whether the best of the candidates had chance enough to stay for now. */
  private boolean tryAdding(List<Detection> candidates, WhitenedFit rest) {
    NoiseSpectrum without =
        NoiseSpectrum.of(domain, rest.leftAfter(candidates.get(0).coefficients()));
    WhitenedFit given = rest.under(without);
    List<Detection> detections = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (Detection candidate : candidates) {
      Detection found = candidate.given(given);
      if (detections.isEmpty() || found.z() > RIVAL_Z * detections.get(0).z()) {
        detections.add(found);
        members.add(Member.of(found.hit(), indexed, query));
      }
    }
    MatchedFilter filter = new MatchedFilter(domain, query.grid, without, given.left());
    Rivals rivals = score(members, detections, filter, given, mixture);
    int winner = rivals.winner();
    if (rivals.chances()[winner] < LEAST_CHANCE) {
      rejected.add(rivals);
      detections.forEach(found -> dismissed.add(found.material()));
      return false;
    }
    noise = without;
    parts.add(partOf(rivals, winner));
    mixture = rivals.trials().get(winner);
    rivalsByMember.put(members.get(winner).material(), rivals);
    upToDate.clear();
    upToDate.add(members.get(winner).material());
    return true;
  }

  private static Part partOf(Rivals rivals, int r) {
    Detection found = rivals.detections().get(r);
    return new Part(rivals.rival(r), List.of(found.coefficients()), found.z());
  }

  private double merit(Detection detection) {
    return MatchedFilter.merit(detection.z(), indexed, detection.material());
  }

  /** The best hits that are not in the mixture. */
  private List<Hit> hits(MatchedFilter filter, MixtureFit known) {
    int[] shifts = shifts(known);
    return filter.hits(
        indexed,
        shifts[0],
        shifts[1],
        MOST_RIVALS,
        material -> mixture.indexOf(material) < 0 && !dismissed.contains(material));
  }

  /**
   * The least and the greatest shift: near that of the first search's materials, if any is left.
   */
  private int[] shifts(MixtureFit known) {
    int reach = limits.reach();
    if (first.mixture().members.stream().allMatch(member -> known.indexOf(member.material()) < 0)) {
      return new int[] {-reach, reach};
    }
    int centre = (int) Math.round(Math.max(-reach, Math.min(reach, first.mixture().mainShift())));
    return new int[] {Math.max(-reach, centre - 3), Math.min(reach, centre + 3)};
  }

  /** A list of bands describes broad ones poorly, so several such references are fitted. */
  private Detection detect(Hit hit, MatchedFilter filter, WhitenedFit rest) {
    Detection best = fit(hit, rest);
    if (hit.template().isBroad()) {
      List<Hit> others = new ArrayList<>();
      for (Template other : indexed.templatesOf(hit.material())) {
        if (other.isBroad()) {
          others.add(filter.broadHit(other));
        }
      }
      others.remove(hit);
      others.sort(Hit.BEST_FIRST);
      for (Hit other : others.subList(0, Math.min(others.size(), MOST_BROAD_REFERENCES))) {
        Detection found = fit(other, rest);
        best = found.z() > best.z() ? found : best;
      }
    }
    return best;
  }

  private Detection fit(Hit hit, WhitenedFit rest) {
    double[] plain = domain.transform(hit.template().bodyOn(query.grid, hit.shift()));
    return Detection.of(hit, plain, rest, domain.frequencies);
  }

  /** Tests the materials, the weakest first, and starts again when one is dropped or replaced. */
  private void testAll() {
    int replacements = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      List<Part> weakestFirst = new ArrayList<>(parts);
      weakestFirst.sort(Comparator.comparingDouble(Part::z));
      for (Part part : weakestFirst) {
        if (!changed && part.z() < Double.POSITIVE_INFINITY) {
          int count = parts.size();
          changed = test(part, replacements < MOST_REPLACEMENTS);
          replacements += changed && parts.size() == count ? 1 : 0;
        }
      }
    }
  }

  /** Whether the material was dropped or replaced. */
  private boolean test(Part part, boolean mayReplace) {
    int material = part.member().material();
    MixtureFit others = mixture.without(mixture.indexOf(material));
    Rivals last = rivalsByMember.remove(material);
    Rivals rivals = last != null && upToDate.contains(material) ? last : rescore(part, others);
    boolean kept = forced.contains(material);
    int own = rivals.indexOf(material);
    int winner = mayReplace && !kept ? rivals.winner() : own;
    if (!kept && !limits.accepts(rivals, winner, indexed)) {
      rejected.add(rivals);
      parts.remove(part);
      mixture = others;
      upToDate.clear();
      return true;
    }
    if (winner != own) {
      mixture = rivals.trials().get(winner);
      parts.set(parts.indexOf(part), partOf(rivals, winner));
      upToDate.clear();
    }
    rivalsByMember.put(rivals.rival(winner).material(), rivals);
    upToDate.add(rivals.rival(winner).material());
    return winner != own;
  }

  /** Scores a member, and the hits that could stand in for it. */
  private Rivals rescore(Part part, MixtureFit others) {
    Member member = part.member();
    noise = NoiseSpectrum.of(domain, fitWithout(null).left());
    WhitenedFit rest = fitWithout(part);
    MatchedFilter filter = new MatchedFilter(domain, query.grid, noise, rest.left());
    List<Hit> hits = new ArrayList<>(hits(filter, others));
    // Look-alikes that the first search saw stay in the contest.
    for (Hit seen : first.lookAlikesOf(member.material())) {
      if (mixture.indexOf(seen.material()) < 0) {
        hits.removeIf(hit -> hit.material() == seen.material());
        hits.add(0, seen);
      }
    }
    // The first search chose the reference by the shape of its bands, which noise distorts.
    Detection own = detect(member.hit, filter, rest);
    int[] shifts = shifts(others);
    Hit again = filter.bestHit(indexed.templatesOf(member.material()), shifts[0], shifts[1]);
    if (again.template() != own.hit().template() && !again.template().isBroad()) {
      Detection other = fit(again, rest);
      own = other.z() > own.z() ? other : own;
    }
    List<Detection> detections = new ArrayList<>(List.of(own));
    List<Member> members = new ArrayList<>(List.of(member));
    for (Hit hit : hits) {
      if (detections.size() < MOST_RIVALS) {
        Detection found = detect(hit, filter, rest);
        if (found.z() > RIVAL_Z * Math.max(own.z(), LEAST_Z)) {
          detections.add(found);
          members.add(Member.of(found.hit(), indexed, query));
        }
      }
    }
    return score(members, detections, filter, rest, others);
  }

  private Rivals score(
      List<Member> members,
      List<Detection> detections,
      MatchedFilter filter,
      WhitenedFit rest,
      MixtureFit others) {
    List<MixtureFit> trials = new ArrayList<>();
    members.forEach(each -> trials.add(others.with(each)));
    List<double[]> inputs =
        new FaintFeatures(domain, rest, filter, detections)
            .of(trials, indexed, first, scorer.shape());
    return scorer.score(trials, detections, inputs);
  }
}
