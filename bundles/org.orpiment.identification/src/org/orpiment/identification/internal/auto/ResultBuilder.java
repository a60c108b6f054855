package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orpiment.identification.Candidate;
import org.orpiment.identification.Component;
import org.orpiment.identification.Fit;
import org.orpiment.identification.Identification;
import org.orpiment.identification.internal.BandEvidence;
import org.orpiment.model.Spectrum;
import org.orpiment.numerics.Vectors;

/** Turns a finished search into an identification, in the spectrum's own units. */
final class ResultBuilder {
  /** No fitted model knows enough of the world to be surer. */
  static final double SUREST = 0.995;

  private static final double WORTH_LISTING = 0.03;
  private static final double TWINS_PART = 0.4;
  private static final int RANKED = 8;

  /** A sum of squares that keeps the mere tails of other bands from passing for C-H stretches. */
  private static final double LEAST_STRETCHES = 0.002;

  /** Under this height over the noise a material is faint. */
  private static final double FAINT = 8;

  private final SearchOutcome search;
  private final IndexedLibrary indexed;
  private final MixtureFit mixture;
  private final Query query;
  private final Spectrum measured;

  private ResultBuilder(SearchOutcome search, IndexedLibrary indexed, Spectrum spectrum) {
    this.search = search;
    this.indexed = indexed;
    mixture = search.mixture().reported();
    query = mixture.query;
    measured = spectrum.withPoints(query.axis, Vectors.scaled(query.measured, query.scale));
  }

  static Identification of(
      SearchOutcome search, IndexedLibrary indexed, Spectrum spectrum, Set<Integer> forced) {
    return new ResultBuilder(search, indexed, spectrum).build(forced);
  }

  private Identification build(Set<Integer> forced) {
    double[] model = new double[query.grid.size()];
    double[] residual = query.signal.clone();
    double[][] bodies = new double[mixture.size()][];
    double[] areas = new double[mixture.size()];
    for (int k = 0; k < bodies.length; k++) {
      Optional<Detection> faint = faintDetection(k);
      bodies[k] = faint.isPresent() ? faint.get().body(query.grid) : mixture.body(k);
      Vectors.addScaled(
          residual, -1, faint.isPresent() ? query.aboveBaseline(bodies[k]) : mixture.part(k));
      areas[k] = Vectors.sum(query.whereMeasured(Vectors.positive(bodies[k])));
      Vectors.addScaled(model, 1, bodies[k]);
    }
    // The shares leave room for bands that nothing explains.
    double total = Vectors.sum(areas) + unexplainedArea(residual, model);
    fitIgnoredParts(bodies, model, residual);
    double[] baseline = Vectors.minus(Vectors.minus(query.measured, model), residual);
    List<Component> components = new ArrayList<>();
    List<Component> background = new ArrayList<>();
    for (int k = 0; k < bodies.length; k++) {
      Member member = mixture.members.get(k);
      Component component =
          component(member, total > 0 ? Math.min(1, areas[k] / total) : 0)
              .withCurve(curve(bodies[k]));
      if (forced.contains(member.material())) {
        components.add(component.asForced());
      } else {
        (indexed.staysInBackground(hitOf(member)) ? background : components).add(component);
      }
    }
    components.sort(Comparator.comparingDouble(Component::share).reversed());
    Identification result =
        Identification.of(components, ranking(components))
            .withRunnersUp(runnersUp(components))
            .withBackground(background);
    result = BandEvidence.attach(result, new Fit(measured, curve(baseline), curve(model)));
    for (Component component : result.components()) {
      Member member = mixture.members.get(mixture.indexOf(indexed.indexOf(component.name())));
      result =
          result.plusWarnings(
              ReferenceWarnings.about(component, hitOf(member).template(), query, indexed));
    }
    return result;
  }

  /**
   * Completes the curves, in place, where the search did not look: nothing is drawn in a hole of
   * the axis, and the C-H stretches get a height of their own.
   */
  private void fitIgnoredParts(double[][] bodies, double[] model, double[] residual) {
    int from = query.stretchesFrom;
    int to = from + query.stretches.length;
    double[] drawn = Arrays.copyOfRange(model, from, to);
    double factor =
        Math.max(0, Vectors.dot(drawn, query.stretches))
            / (Vectors.dot(drawn, drawn) + LEAST_STRETCHES);
    for (int i = 0; i < model.length; i++) {
      if (!query.isMeasured(i)) {
        boolean stretch = i >= from && i < to;
        for (double[] body : bodies) {
          body[i] *= stretch ? factor : 0;
        }
        model[i] *= stretch ? factor : 0;
        residual[i] = stretch ? query.stretches[i - from] - model[i] : 0;
      }
    }
  }

  private Optional<Detection> detection(Member member) {
    Rivals rivals = search.rivalsOf(member);
    return rivals.detections().isEmpty()
        ? Optional.empty()
        : Optional.of(rivals.detections().get(rivals.indexOf(member.material())));
  }

  /** A baseline takes much of a faint band, so the matched filter's amount is the better one. */
  private Optional<Detection> faintDetection(int k) {
    return detection(mixture.members.get(k))
        .filter(found -> Vectors.max(mixture.part(k)) < FAINT * query.noise);
  }

  private Hit hitOf(Member member) {
    return faintDetection(mixture.indexOf(member.material()))
        .map(Detection::hit)
        .orElse(member.hit);
  }

  private double unexplainedArea(double[] residual, double[] model) {
    double area = 0;
    for (int i = 0; i < residual.length; i++) {
      double above = residual[i] - query.floor - 2 * Math.abs(model[i]);
      area += above > 0 ? above : 0;
    }
    return area;
  }

  private Spectrum curve(double[] values) {
    return measured.withIntensities(Vectors.scaled(values, query.scale));
  }

  private Component component(Member member, double share) {
    Rivals rivals = search.rivalsOf(member);
    int own = rivals.indexOf(member.material());
    double[] chances = sharedWithTwins(rivals, own);
    List<Candidate> alternatives = new ArrayList<>();
    for (int r = 0; r < rivals.chances().length; r++) {
      int rival = rivals.rival(r).material();
      if (chances[r] >= WORTH_LISTING && mixture.indexOf(rival) < 0 && !indexed.isBorrowed(rival)) {
        alternatives.add(new Candidate(indexed.name(rival), chances[r]));
      }
    }
    alternatives.sort(Comparator.comparingDouble(Candidate::score).reversed());
    return Component.of(indexed.name(member.material()), Math.min(SUREST, chances[own]), share)
        .withReference(hitOf(member).template().id, hitOf(member).shift() * ShiftGrid.STEP)
        .withAlternatives(alternatives);
  }

  /**
   * Where the library itself does not tell two materials apart, a better fit of one of their
   * references says little about the name, so they share most of their chance.
   */
  private double[] sharedWithTwins(Rivals rivals, int own) {
    double[] chances = rivals.chances().clone();
    for (int r = 0; r < chances.length; r++) {
      if (r != own && indexed.areTwins(rivals.rival(own).material(), rivals.rival(r).material())) {
        double moved = TWINS_PART * (chances[own] - chances[r]);
        chances[own] -= moved;
        chances[r] += moved;
      }
    }
    return chances;
  }

  /** The answer with one member at a time replaced by a look-alike, likeliest first. */
  private static List<List<String>> runnersUp(List<Component> components) {
    record Swap(Component out, Candidate in) {}
    List<Swap> swaps = new ArrayList<>();
    components.forEach(out -> out.alternatives().forEach(in -> swaps.add(new Swap(out, in))));
    swaps.sort(Comparator.comparingDouble(swap -> swap.out().confidence() / swap.in().score()));
    List<List<String>> answers = new ArrayList<>();
    for (Swap swap : swaps) {
      answers.add(
          components.stream()
              .map(each -> each == swap.out() ? swap.in().name() : each.name())
              .toList());
    }
    return answers;
  }

  /**
   * By chance times share, so by the part of the signal that each is expected to explain. The named
   * come first, with scores above a half; what was never weighed comes last, by its hit score.
   */
  private List<Candidate> ranking(List<Component> components) {
    Map<String, Double> scores = new LinkedHashMap<>();
    components.forEach(
        named -> scores.put(named.name(), 0.5 + 0.5 * named.confidence() * named.share()));
    List<Rivals> weighed = new ArrayList<>(search.rejected());
    mixture.members.forEach(member -> weighed.add(search.rivalsOf(member)));
    for (Rivals rivals : weighed) {
      for (int r = 0; r < rivals.chances().length; r++) {
        MixtureFit trial = rivals.trials().get(r);
        double share = Math.max(0, Math.min(1, trial.strength(trial.size() - 1)));
        scores.merge(
            indexed.name(rivals.rival(r).material()), 0.5 * rivals.chances()[r] * share, Math::max);
      }
    }
    search.firstHits().forEach(hit -> scores.putIfAbsent(indexed.name(hit.material()), 0.0));

    List<Candidate> ranking = new ArrayList<>();
    scores.keySet().removeIf(name -> indexed.isBorrowed(indexed.indexOf(name)));
    for (int material = 0; !indexed.isBorrowed(material) && scores.size() < 5; material++) {
      scores.putIfAbsent(indexed.name(material), 0.0);
    }
    scores.forEach((name, score) -> ranking.add(new Candidate(name, score)));
    ranking.sort(Comparator.comparingDouble(Candidate::score).reversed());
    return ranking.subList(0, Math.min(ranking.size(), Math.max(RANKED, mixture.size())));
  }
}
