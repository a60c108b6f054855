package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orpiment.numerics.Vectors;

/**
 * The first search for a spectrum's materials, by the shape of clear bands. It proposes too many,
 * screens out those that the others make needless, and then tests each one that is left against its
 * look-alikes.
 */
final class MixtureSearch {
  private record Searched(MixtureFit known, List<Hit> hits) {}

  private static final int SPARE_PROPOSALS = 2;
  private static final double LEAST_CHANCE_TO_STAY = 0.25;
  private static final double NEGLIGIBLE_CHANCE = 0.01;
  private static final double PASSED_SCREENING = 0.8;

  /** A member without which the squared residual grows by this factor needs no screening. */
  private static final double PLAINLY_NEEDED = 1.5;

  private static final int MOST_CHANGES = 8;

  // A proposal is useful if it removes this part of the misfit, or if its hit scores this high.
  private static final double USEFUL_GAIN = 0.1;
  private static final double USEFUL_SCORE = 0.45;

  /** After a proposal that removes less of the misfit, no more are made. */
  private static final double USELESS_GAIN = 0.04;

  /** The least score at which a hit is fitted out of turn. */
  private static final double LEAST_SCORE = 0.3;

  // Parts of the best hit's score from which another hit is fitted too: when proposing or adding,
  // when testing a member, and for a broad material, whose score is on another scale.
  private static final double CLOSE_SECOND = 0.85;
  private static final double RIVAL_SCORE = 0.72;
  private static final double BROAD_SECOND = 0.6;

  /** Under this part of the signal a member is minor. */
  private static final double MINOR = 0.1;

  private final IndexedLibrary indexed;
  private final Scorer scorer;
  private final SearchLimits limits;
  private final Set<Integer> forced;
  private final HitSearch hitSearch;
  private final Map<Integer, Rivals> rivalsByMember = new HashMap<>();
  private final List<Rivals> failed = new ArrayList<>();
  private final Set<Integer> dismissed = new HashSet<>();
  private final List<Hit> firstHits;
  private final Map<Template, Member> drawn = new HashMap<>();

  /** The same members come up again in another order, and leave the same residual. */
  private final List<Searched> searched = new ArrayList<>();

  private MixtureFit mixture;
  private double bestLeft = 1;

  private MixtureSearch(
      IndexedLibrary indexed,
      Query query,
      Scorer scorer,
      SearchLimits limits,
      Set<Integer> forced) {
    this.indexed = indexed;
    this.scorer = scorer;
    this.limits = limits;
    this.forced = forced;
    hitSearch = new HitSearch(indexed, query, limits.reach());
    mixture = new MixtureFit(query);
    firstHits = hitSearch.hits(mixture, material -> true);
  }

  /** Runs the search. */
  static SearchOutcome of(
      IndexedLibrary indexed,
      Query query,
      Scorer scorer,
      SearchLimits limits,
      Set<Integer> forced) {
    MixtureSearch search = new MixtureSearch(indexed, query, scorer, limits, forced);
    search.propose();
    search.screen();
    search.refine();
    return new SearchOutcome(
        search.mixture, search.rivalsByMember, search.failed, search.firstHits, search.bestLeft);
  }

  private List<Hit> hitsBeside(MixtureFit known) {
    if (known.isEmpty()) {
      return firstHits;
    }
    for (Searched earlier : searched) {
      if (earlier.known().hasCurvesOf(known)) {
        return earlier.hits();
      }
    }
    List<Hit> hits = hitSearch.hits(known, material -> known.indexOf(material) < 0);
    searched.add(new Searched(known, hits));
    return hits;
  }

  private MixtureFit tryOut(MixtureFit known, Hit hit) {
    return known.with(memberOf(hit));
  }

  /** A reference that comes up again at the same shift keeps its curves. */
  private Member memberOf(Hit hit) {
    Member known = drawn.get(hit.template());
    Member member =
        known == null
            ? Member.of(hit, indexed, mixture.query)
            : known.following(hit, indexed, mixture.query);
    drawn.put(hit.template(), member);
    return member;
  }

  private void propose() {
    boolean isStrong = mixture.query.isStrong();
    int idle = 0;
    while (mixture.size() < limits.mostMaterials() + SPARE_PROPOSALS && idle < 2) {
      List<Hit> hits = hitsBeside(mixture);
      if (hits.isEmpty() || isStrong && !mixture.isEmpty() && hits.get(0).score() < LEAST_SCORE) {
        break;
      }
      MixtureFit best = bestOf(hits);
      double gain =
          Math.max(1 - best.misfit() / mixture.misfit(), 1 - best.squares / mixture.squares);
      double score = best.members.get(mixture.size()).hit.score();
      idle = gain > USEFUL_GAIN || score > USEFUL_SCORE ? 0 : idle + (gain < USELESS_GAIN ? 2 : 1);
      if (idle < 2 || mixture.isEmpty()) {
        mixture = best;
      }
    }
    for (int material : forced) {
      if (mixture.indexOf(material) < 0) {
        hitSearch
            .hits(mixture, other -> other == material)
            .forEach(hit -> mixture = tryOut(mixture, hit));
      }
    }
  }

  /** Of the first few hits, the one that best joins a high score with a good fit. */
  private MixtureFit bestOf(List<Hit> hits) {
    MixtureFit best = tryOut(mixture, hits.get(0));
    double bestCost = Math.log(best.misfit()) - hits.get(0).score();
    for (int k = 1; k < hits.size(); k++) {
      Hit hit = hits.get(k);
      double part = hit.score() / hits.get(0).score();
      if (k < 4 && part > CLOSE_SECOND
          || hit.template().isBroad() && part > BROAD_SECOND && hit.score() > LEAST_SCORE) {
        MixtureFit trial = tryOut(mixture, hit);
        double cost = Math.log(trial.misfit()) - hit.score();
        if (cost < bestCost) {
          best = trial;
          bestCost = cost;
        }
      }
    }
    return best;
  }

  private void screen() {
    Set<Member> cleared = new HashSet<>();
    while (mixture.size() > 1) {
      boolean tooMany = mixture.size() > Math.max(limits.mostMaterials(), forced.size());
      double[] chances = new double[mixture.size()];
      for (int k = 0; k < chances.length; k++) {
        Member member = mixture.members.get(k);
        boolean needed =
            forced.contains(member.material())
                || !tooMany
                    && (cleared.contains(member)
                        || mixture.without(k).squares > PLAINLY_NEEDED * mixture.squares);
        chances[k] =
            needed
                ? 1
                : scorer.chances(List.of(member), List.of(Features.of(mixture, k, indexed)))[0];
        if (chances[k] > PASSED_SCREENING) {
          cleared.add(member);
        }
      }
      int weakest = Vectors.argMax(Vectors.scaled(chances, -1));

      if (chances[weakest] > LEAST_CHANCE_TO_STAY && !tooMany) {
        return;
      }
      MixtureFit weighed = mixture;
      for (int k = chances.length - 1; k >= 0; k--) {
        // A strong member may look hopeless only because a twin does its work.
        if (k == weakest
            || chances[k] < NEGLIGIBLE_CHANCE
                && weighed.strength(k) < MINOR
                && mixture.size() > 2) {
          if (chances[k] < NEGLIGIBLE_CHANCE && weighed.strength(k) < MINOR) {
            dismissed.add(weighed.members.get(k).material());
          }
          mixture = mixture.without(k);
        }
      }
    }
  }

  /**
   * Tests each member against its rivals, the weakest first, then tries to add one, until nothing
   * changes.
   */
  private void refine() {

    for (int changes = 0; ; changes++) {
      boolean free = changes < MOST_CHANGES;
      Set<Integer> before = materials();
      if (testMembers(free)) {
        before.removeAll(materials());
        dismissed.addAll(before);

      } else if (!free || !tryAddition()) {
        return;
      }
    }
  }

  private Set<Integer> materials() {
    Set<Integer> materials = new HashSet<>();
    mixture.members.forEach(member -> materials.add(member.material()));
    return materials;
  }

  /** Whether a member was dropped or replaced, so that the others must be tested again. */
  private boolean testMembers(boolean mayReplace) {
    rivalsByMember.clear();
    MixtureFit start = mixture;
    List<Member> weakestFirst = new ArrayList<>(start.members);
    weakestFirst.sort(
        Comparator.comparingDouble(member -> start.strength(start.indexOf(member.material()))));
    for (Member member : weakestFirst) {
      int material = member.material();
      MixtureFit rest = mixture.without(mixture.indexOf(material));
      Rivals rivals = score(rest, hitsBeside(rest), List.of(member));
      rivalsByMember.put(material, rivals);
      if (forced.contains(material)) {
        continue;
      }
      int winner = mayReplace ? rivals.winner() : 0;
      if (!rivals.accepts(winner, limits.threshold())) {
        failed.add(rivals);
        mixture = rest;
        return true;
      }
      mixture = rivals.trials().get(winner);
      if (winner != 0) {
        rivalsByMember.put(rivals.rival(winner).material(), rivals);
        if (!rest.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a material was added. */
  private boolean tryAddition() {
    if (mixture.isEmpty() || mixture.size() >= limits.mostMaterials()) {
      return false;
    }
    List<Hit> hits = new ArrayList<>(hitsBeside(mixture));
    bestLeft = hits.isEmpty() ? 0 : hits.get(0).score();
    hits.removeIf(hit -> dismissed.contains(hit.material()));
    if (hits.isEmpty()
        || hits.get(0).score() < (mixture.fitsClosely() ? USEFUL_SCORE : LEAST_SCORE)) {
      return false;
    }
    Rivals rivals = score(mixture, hits, List.of());
    if (!rivals.accepts(rivals.winner(), limits.threshold())) {
      failed.add(rivals);
      return false;
    }
    mixture = rivals.trials().get(rivals.winner());
    return true;
  }

  /** Scores the best hits as additions to the rest. The member under test, if any, comes first. */
  private Rivals score(MixtureFit rest, List<Hit> hits, List<Member> incumbent) {
    List<Member> candidates = new ArrayList<>();
    for (Member member : incumbent) {
      // Now that the others are known, another reference or shift may suit it better.
      int at = Hit.indexOf(hits, member.material());
      candidates.add(at < 0 ? member : member.following(hits.get(at), indexed, rest.query));
    }
    int most = rest.isEmpty() ? 10 : incumbent.isEmpty() ? 2 : 4;
    double least =
        hits.isEmpty()
            ? 0
            : (incumbent.isEmpty() ? CLOSE_SECOND : RIVAL_SCORE) * hits.get(0).score();
    for (Hit hit : hits) {
      boolean holds = !incumbent.isEmpty() && hit.material() == incumbent.get(0).material();
      if (!holds && candidates.size() < most && (hit.score() >= least || candidates.isEmpty())) {
        candidates.add(memberOf(hit));
      }
    }
    List<MixtureFit> trials = new ArrayList<>();
    List<FeatureVector<Feature>> features = new ArrayList<>();
    List<Hit> scored = new ArrayList<>();
    for (Member rival : candidates) {
      MixtureFit trial =
          incumbent.isEmpty()
              ? rest.with(rival)
              : mixture.replacing(mixture.indexOf(incumbent.get(0).material()), rival);
      trials.add(trial);
      features.add(Features.of(trial, rest.size(), indexed));
      scored.add(rival.hit);
    }
    Features.compare(features, scored, hits);
    return new Rivals(trials, scorer.chances(candidates, features));
  }
}
