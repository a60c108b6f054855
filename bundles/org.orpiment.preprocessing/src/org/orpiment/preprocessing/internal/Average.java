package org.orpiment.preprocessing.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.preprocessing.Step;

/** Merges repeated measurements. */
public final class Average implements Step {
  private static final long MOST_FOR_MEDIAN = 20_000_000;
  private static final Parameter<Integer> GROUP =
      Parameter.integer("group", 0, "How many spectra in a row are repeats; 0 takes them all.")
          .within(0, 1_000_000);
  private static final Parameter<String> METHOD =
      Parameter.choice(
          "method", List.of("mean", "median"), "The median of three or more also drops spikes.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("average", "Average repeats", "Merges repeated measurements into one.")
        .withParameters(GROUP, METHOD);
  }

  @Override
  public SpectrumSet apply(SpectrumSet set, Arguments arguments, Progress progress) {
    int group = arguments.get(GROUP) == 0 ? set.size() : arguments.get(GROUP);
    boolean median = arguments.get(METHOD).equals("median");
    if (set.size() == 0) {
      return set;
    } else if (set.size() % group != 0) {
      throw new InputException(
          "its " + set.size() + " spectra do not divide into groups of " + group,
          "Change average.group.");
    } else if (group == 1) {
      return Sets.noted(set, List.of("average did nothing: there are no repeats to merge."));
    } else if (group == set.size()) {
      Spectrum merged = merged(set.asList(), median, progress);
      return Sets.derived(set, 1, group, index -> merged, List.of());
    }
    return Sets.derived(
        set,
        set.size() / group,
        group,
        index ->
            merged(set.asList().subList(index * group, (index + 1) * group), median, Progress.NONE),
        List.of());
  }

  private static Spectrum merged(List<Spectrum> repeats, boolean median, Progress progress) {
    Spectrum merged = median ? median(repeats, progress) : Sets.moments(repeats, progress).mean();
    return merged.withMetadata(
        merged.metadata().with("averaged", Integer.toString(repeats.size())));
  }

  private static Spectrum median(List<Spectrum> repeats, Progress progress) {
    Spectrum first = repeats.get(0);
    if ((long) first.size() * repeats.size() > MOST_FOR_MEDIAN) {
      throw new InputException(
          "a median takes at most " + MOST_FOR_MEDIAN + " values",
          "Use the mean, or smaller groups.");
    }
    List<double[]> rows =
        Parallel.map(
            "Averaging", repeats.size(), i -> Sets.aligned(repeats.get(i), first.axis()), progress);
    double[] middle = new double[first.size()];
    Arrays.setAll(
        middle, i -> new Median().evaluate(rows.stream().mapToDouble(y -> y[i]).toArray()));
    return Sets.result(first, middle);
  }
}
