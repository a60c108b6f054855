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
 * The search for one spectrum's materials. It proposes too many, screens out those that the others
 * make needless, and then lets look-alikes contest each place that is left.
 */
final class Search {
  /**
   * The analyst's limits.
   *
   * @param reach the largest shift, in grid points
   * @param threshold the chance that a material and its look-alikes together need
   */
  record Limits(int mostMaterials, int reach, double threshold) {}

  private static final int SPARE_PROPOSALS = 2;
  private static final double NEEDLESS = 0.25;
  private static final double HOPELESS = 0.01;
  private static final double CLEARED = 0.8;

  /** A member without which the squared residual grows by this factor needs no screening. */
  private static final double PLAINLY_NEEDED = 1.5;

  /** However sure a place is, its best rival must itself reach this part of the threshold. */
  private static final double LEAST_NAMED = 0.5;

  private static final int MOST_CHANGES = 8;

  private final Catalogue catalogue;
  private final Judge judge;
  private final Limits limits;
  private final Set<Integer> forced;
  private final Scout scout;
  private final Map<Integer, Hearing> hearings = new HashMap<>();
  private final List<Hearing> failed = new ArrayList<>();
  private final Set<Integer> dismissed = new HashSet<>();
  private final List<Lead> firstLeads;
  private Mixture mixture;

  /** Runs the search. */
  Search(Catalogue catalogue, Query query, Judge judge, Limits limits, Set<Integer> forced) {
    this.catalogue = catalogue;
    this.judge = judge;
    this.limits = limits;
    this.forced = forced;
    scout = new Scout(catalogue, query, limits.reach());
    mixture = new Mixture(query);
    firstLeads = scout.leads(mixture, material -> true);
    propose();
    screen();
    settle();
  }

  /** The materials found. */
  Mixture mixture() {
    return mixture;
  }

  /** The hearing for a member's place. */
  Hearing hearingOf(Member member) {
    return hearings.get(member.material());
  }

  /** The hearings in which no rival won, latest last. */
  List<Hearing> failedHearings() {
    return failed;
  }

  /** The materials most like the whole spectrum. */
  List<Lead> firstLeads() {
    return firstLeads;
  }

  private List<Lead> leadsBeside(Mixture known) {
    return known.isEmpty()
        ? firstLeads
        : scout.leads(known, material -> known.placeOf(material) < 0);
  }

  private Mixture tryOut(Mixture known, Lead lead) {
    return known.with(Member.of(lead, catalogue, known.query));
  }

  private void propose() {
    int idle = 0;
    while (mixture.size() < limits.mostMaterials() + SPARE_PROPOSALS && idle < 2) {
      List<Lead> leads = leadsBeside(mixture);
      if (leads.isEmpty()) {
        break;
      }
      Mixture best = bestOf(leads);
      double gain = Math.max(1 - best.misfit / mixture.misfit, 1 - best.squares / mixture.squares);
      double score = best.members.get(mixture.size()).lead.score();
      idle = gain > 0.1 || score > 0.45 ? 0 : idle + (gain < 0.04 ? 2 : 1);
      if (idle < 2 || mixture.isEmpty()) {
        mixture = best;
      }
    }
    for (int material : forced) {
      if (mixture.placeOf(material) < 0) {
        scout
            .leads(mixture, other -> other == material)
            .forEach(lead -> mixture = tryOut(mixture, lead));
      }
    }
  }

  /** Of the first few leads, the one that best joins likeness with a good fit. */
  private Mixture bestOf(List<Lead> leads) {
    Mixture best = tryOut(mixture, leads.get(0));
    double bestCost = Math.log(best.misfit) - leads.get(0).score();
    for (int k = 1; k < leads.size(); k++) {
      Lead lead = leads.get(k);
      double part = lead.score() / leads.get(0).score();
      if (k < 4 && part > 0.85 || lead.template().isBroad() && part > 0.6 && lead.score() > 0.3) {
        Mixture trial = tryOut(mixture, lead);
        double cost = Math.log(trial.misfit) - lead.score();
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
                : judge.chances(List.of(member), List.of(Evidence.of(mixture, k, catalogue)))[0];
        if (chances[k] > CLEARED) {
          cleared.add(member);
        }
      }
      int weakest = Vectors.argMax(Vectors.scaled(chances, -1));

      if (chances[weakest] > NEEDLESS && !tooMany) {
        return;
      }
      Mixture weighed = mixture;
      for (int k = chances.length - 1; k >= 0; k--) {
        // A strong member may look hopeless only because a twin does its work.
        if (k == weakest
            || chances[k] < HOPELESS && weighed.strength(k) < 0.1 && mixture.size() > 2) {
          if (chances[k] < HOPELESS && weighed.strength(k) < 0.1) {
            dismissed.add(weighed.members.get(k).material());
          }
          mixture = mixture.without(k);
        }
      }
    }
  }

  /** Hears each place, the weakest first, and then an empty one, until nothing changes. */
  private void settle() {

    for (int changes = 0; ; changes++) {
      boolean free = changes < MOST_CHANGES;
      Set<Integer> before = materials();
      if (hearMembers(free)) {
        before.removeAll(materials());
        dismissed.addAll(before);

      } else if (!free || !hearNewcomer()) {
        return;
      }
    }
  }

  private Set<Integer> materials() {
    Set<Integer> materials = new HashSet<>();
    mixture.members.forEach(member -> materials.add(member.material()));
    return materials;
  }

  /** Whether a member was dropped or replaced, so that the others must be heard again. */
  private boolean hearMembers(boolean mayReplace) {
    hearings.clear();
    Mixture start = mixture;
    List<Member> weakestFirst = new ArrayList<>(start.members);
    weakestFirst.sort(
        Comparator.comparingDouble(member -> start.strength(start.placeOf(member.material()))));
    for (Member member : weakestFirst) {
      int material = member.material();
      Mixture rest = mixture.without(mixture.placeOf(material));
      Hearing hearing = hear(rest, leadsBeside(rest), List.of(member));
      hearings.put(material, hearing);
      if (forced.contains(material)) {
        continue;
      }
      int winner = mayReplace ? hearing.winner() : 0;
      if (!isWon(hearing, winner)) {
        failed.add(hearing);
        mixture = rest;
        return true;
      }
      mixture = hearing.trials().get(winner);
      if (winner != 0) {
        hearings.put(hearing.rival(winner).material(), hearing);
        if (!rest.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a material was added. */
  private boolean hearNewcomer() {
    if (mixture.isEmpty() || mixture.size() >= limits.mostMaterials()) {
      return false;
    }
    List<Lead> leads = new ArrayList<>(leadsBeside(mixture));
    leads.removeIf(lead -> dismissed.contains(lead.material()));
    if (leads.isEmpty() || leads.get(0).score() < 0.3) {
      return false;
    }
    Hearing hearing = hear(mixture, leads, List.of());
    if (!isWon(hearing, hearing.winner())) {
      failed.add(hearing);
      return false;
    }
    mixture = hearing.trials().get(hearing.winner());
    return true;
  }

  private boolean isWon(Hearing hearing, int rival) {
    double own = hearing.chances()[rival];
    return own > limits.threshold()
        || own > LEAST_NAMED * limits.threshold()
            && hearing.chanceWithLookAlikes(rival) > limits.threshold();
  }

  /** Weighs the holder of a place, who comes first if there is one, against the best leads. */
  private Hearing hear(Mixture rest, List<Lead> leads, List<Member> holder) {
    List<Member> rivals = new ArrayList<>();
    for (Member member : holder) {
      // Now that the others are known, another reference or shift may suit it better.
      rivals.add(
          leads.stream()
              .filter(lead -> lead.material() == member.material())
              .findFirst()
              .map(lead -> member.following(lead, catalogue, rest.query))
              .orElse(member));
    }
    int most = rest.isEmpty() ? 10 : holder.isEmpty() ? 2 : 4;
    double least = leads.isEmpty() ? 0 : (holder.isEmpty() ? 0.85 : 0.72) * leads.get(0).score();
    for (Lead lead : leads) {
      boolean holds = !holder.isEmpty() && lead.material() == holder.get(0).material();
      if (!holds && rivals.size() < most && (lead.score() >= least || rivals.isEmpty())) {
        rivals.add(Member.of(lead, catalogue, rest.query));
      }
    }
    List<Mixture> trials = new ArrayList<>();
    List<double[]> figures = new ArrayList<>();
    List<Lead> heard = new ArrayList<>();
    for (Member rival : rivals) {
      Mixture trial = rest.with(rival);
      trials.add(trial);
      figures.add(Evidence.of(trial, rest.size(), catalogue));
      heard.add(rival.lead);
    }
    Evidence.compare(figures, heard, leads);
    return new Hearing(trials, judge.chances(rivals, figures));
  }
}
