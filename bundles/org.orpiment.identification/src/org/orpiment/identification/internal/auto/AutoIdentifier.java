package org.orpiment.identification.internal.auto;

import java.util.List;
import org.orpiment.identification.Identifier;
import org.orpiment.identification.Searcher;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;

/** The default identifier. */
public final class AutoIdentifier implements Identifier {
  private static final Parameter<Integer> MOST_MATERIALS =
      Parameter.integer("max-materials", 6, "The most materials to name in one spectrum.")
          .within(1, 10);
  private static final Parameter<Double> LARGEST_SHIFT =
      Parameter.number(
              "max-shift",
              10,
              "How far a reference may be moved, for calibration errors of both instruments together.")
          .within(0, 24)
          .in("cm⁻¹");

  /** The default counts a wrong name as twice as bad as a missed one. */
  private static final Parameter<Double> THRESHOLD =
      Parameter.number(
              "threshold",
              0.67,
              "The confidence that a material and its look-alikes together need to be named.")
          .within(0.3, 0.99);

  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "auto",
              "Automatic",
              "Names up to six materials in a raw spectrum, each with the chance that it is right, or says unknown.")
          .withParameters(MOST_MATERIALS, LARGEST_SHIFT, THRESHOLD);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Searcher prepare(Library library, Settings settings, Progress progress) {
    IndexedLibrary indexed = IndexedLibrary.cached(library, progress);
    return new AutoSearcher(
        indexed, new StarterBackground(library, indexed), Weights.SCORER, limits(settings));
  }

  SearchLimits limits(Settings settings) {
    Arguments arguments = settings.argumentsFor(this);
    return new SearchLimits(
        arguments.get(MOST_MATERIALS),
        (int) Math.round(arguments.get(LARGEST_SHIFT) / ShiftGrid.STEP),
        arguments.get(THRESHOLD));
  }

  /** The fitted networks, which are read when first needed. */
  private static final class Weights {
    static final FaintScorer SCORER =
        new FaintScorer.Fitted(
            Network.builtIn("shape-weights.txt", List.of(Feature.values())),
            Network.builtIn("faint-weights.txt", FaintFeature.INPUTS));
  }
}
