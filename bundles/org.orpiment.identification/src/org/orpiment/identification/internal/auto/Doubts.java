package org.orpiment.identification.internal.auto;

import org.orpiment.identification.Component;
import org.orpiment.identification.Identification;
import org.orpiment.identification.internal.StrayBands;
import org.orpiment.model.Band;
import org.orpiment.model.Range;
import org.orpiment.numerics.Vectors;

/**
 * What speaks against a named material that the simulations behind the networks cannot know.
 *
 * @param rivals the material and those that could stand in for it
 */
record Doubts(Component component, Identification answer, Rivals rivals, IndexedLibrary indexed) {
  // The odds of a material that the library lacks: for each unexplained band, and at most.
  private static final double ODDS_PER_BAND = 0.14;
  private static final double MOST_ODDS = 0.45;

  // Under this share a material is a trace, with at most these odds that it is a fault of the fit.
  private static final double TRACE = 0.15;
  private static final double ODDS_IF_TRACE = 0.14;

  /** The odds of a relative where a rare member of a class is only a trace of the spectrum. */
  private static final double ODDS_IF_RARE = 0.45;

  /** A common material is far likelier than all its relatives together. */
  private static final double ODDS_FACTOR_IF_COMMON = 0.25;

  // Under the first logarithm of its prior a material is rare, and over the second it is common.
  private static final double RARE = -2.3;
  private static final double COMMON = 0;

  /** An unexplained band counts from this part of the material's own highest band on. */
  private static final double TELLING = 0.3;

  /**
   * The most confidence in a name that rests on little. It is under the level that dates a work.
   */
  private static final double SLIGHT = 0.75;

  // Up to the first z a real instrument's fixed pattern can pass for a material; from the second
  // not.
  private static final double LIMIT_Z = 6;
  private static final double SAFE_Z = 9;

  /**
   * A material's decisive band was not measured if it has none of this relative height in range.
   */
  private static final double DECISIVE = 0.5;

  private static final int FEW_BANDS = 3;

  /** The doubts about one component of an answer. */
  static Doubts about(
      Component component, Identification answer, SearchOutcome outcome, IndexedLibrary indexed) {
    MixtureFit mixture = outcome.mixture();
    Member member = mixture.members.get(mixture.indexOf(indexed.indexOf(component.name())));
    return new Doubts(component, answer, outcome.rivalsOf(member), indexed);
  }

  int material() {
    return indexed.indexOf(component.name());
  }

  /** The material's index among the rivals. */
  int own() {
    return rivals.indexOf(material());
  }

  /**
   * The rivals, less the chance that their bands belong to something else. Bands that nothing
   * explains come from a material that the library lacks, which may own those of a minor one too.
   * And in a strong spectrum, a doubtful trace may be only what the major material's reference
   * lacks.
   */
  Rivals ofPresence() {
    double highest = 0;
    for (Band band : component.bandsFound()) {
      highest = Math.max(highest, band.height());
    }
    double odds = Math.min(MOST_ODDS, ODDS_PER_BAND * unexplainedAbove(TELLING * highest));
    boolean trace = component.share() < TRACE && rivals.trials().get(own()).query.isStrong();
    return rivals.scaled(
        1
            / (1
                + (1 - component.share()) * odds
                + (trace ? ODDS_IF_TRACE * Math.min(1, 8 * doubt()) : 0)));
  }

  /** The chance that the very material is present. */
  double confidence() {
    double present =
        component.confidence() * ofPresence().chances()[own()] / (rivals.chances()[own()] + 1e-300);
    return Math.min(limit(), present / (1 + oddsOfRelative()));
  }

  /** A class has members that no library holds. Any misfit speaks for one, as does rarity. */
  private double oddsOfRelative() {
    if (indexed.className(material()).isEmpty()) {
      return 0;
    }
    double misfit = ODDS_PER_BAND * unexplainedAbove(0) + doubt();
    double rarity = indexed.logPrior(material()) < RARE ? ODDS_IF_RARE : 0;
    misfit *= indexed.logPrior(material()) > COMMON ? ODDS_FACTOR_IF_COMMON : 1;
    return Math.min(MOST_ODDS, component.share() * misfit + (1 - component.share()) * rarity);
  }

  /** The chance that the network leaves to none of the rivals. */
  private double doubt() {
    return Math.max(0, 1 - Vectors.sum(rivals.chances()));
  }

  private int unexplainedAbove(double height) {
    Range known = rivals.rival(own()).hit.template().grid.range();
    int count = 0;
    for (Band band : answer.unexplainedBands()) {
      boolean telling = known.contains(band.position()) && band.height() > height;
      count += telling && !StrayBands.CH_STRETCHES.contains(band.position()) ? 1 : 0;
    }
    return count;
  }

  /** The most confidence that the evidence can give, in the material or in its class. */
  double limit() {
    return component.bandsFound().size() < FEW_BANDS && !isDecisiveBandInRange()
        ? SLIGHT
        : limitByNoise(rivals, own());
  }

  private boolean isDecisiveBandInRange() {
    Range measured = rivals.trials().get(own()).query.grid.range();
    Template template = rivals.rival(own()).hit.template();
    return template.bands.stream()
        .anyMatch(
            band ->
                band.height() >= DECISIVE
                    && measured.contains((template.grid.first() + band.centre()) * ShiftGrid.STEP));
  }

  /** The most confidence that a rival can have, by how far it stands above the noise. */
  static double limitByNoise(Rivals rivals, int r) {
    double z = rivals.detections().isEmpty() ? SAFE_Z : rivals.detections().get(r).z();
    double part = Math.max(0, Math.min(1, (z - LIMIT_Z) / (SAFE_Z - LIMIT_Z)));
    return SLIGHT + (ResultBuilder.SUREST - SLIGHT) * part;
  }
}
