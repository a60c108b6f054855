package org.orpiment.preprocessing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.internal.shared.Fingerprint;
import org.orpiment.preprocessing.internal.Measurements;
import org.orpiment.preprocessing.internal.RecipeJson;

/**
 * Steps with their arguments, in order. Immutable. Its stored form holds every argument and every
 * measurement that a step needs, so it gives the same result on any machine.
 */
public final class Recipe {
  /** Leaves spectra as they are. */
  public static final Recipe EMPTY = new Recipe(List.of());

  private final List<Entry> entries;

  private Recipe(List<Entry> entries) {
    this.entries = entries;
  }

  /** A recipe of these entries; use it to remove, reorder or change those of another. */
  public static Recipe of(List<Entry> entries) {
    return new Recipe(List.copyOf(entries));
  }

  /**
   * The default for raw spectra: removes cosmic-ray spikes, then the fluorescent baseline. The axis
   * and the scale of the intensities stay as they are.
   */
  public static Recipe standard() {
    return EMPTY.then(Step.POINT.get("despike")).then(Step.POINT.get("baseline"));
  }

  /**
   * Reads a saved recipe.
   *
   * @throws InputException if it is damaged, too new, or needs a step that is not installed
   */
  public static Recipe read(Path file) {
    return RecipeJson.read(file);
  }

  /**
   * The recipe that {@link #toJson()} wrote.
   *
   * @throws InputException as {@link #read} does
   */
  public static Recipe fromJson(String json) {
    return RecipeJson.parse(json, Path.of(""));
  }

  /** Saves it; a failure leaves an earlier file whole, and is an {@link InputException}. */
  public void write(Path file) {
    RecipeJson.write(this, file);
  }

  /** The stored form. */
  public String toJson() {
    return RecipeJson.format(this);
  }

  /** The steps in order; the list cannot be changed. */
  public List<Entry> entries() {
    return entries;
  }

  /** This recipe followed by a step with its defaults. */
  public Recipe then(Step step) {
    return then(step, Arguments.defaults(step));
  }

  /** This recipe followed by {@link Entry#of(Step, Arguments)}. */
  public Recipe then(Step step, Arguments arguments) {
    return then(of(List.of(Entry.of(step, arguments))));
  }

  /** This recipe followed by another. */
  public Recipe then(Recipe other) {
    List<Entry> longer = new ArrayList<>(entries);
    longer.addAll(other.entries);
    return of(longer);
  }

  /**
   * Finds what would fail whatever the spectra: arguments that do not go together, or a measurement
   * that is missing or of no use.
   *
   * @throws InputException for the first such fault
   */
  public void check() {
    apply(SpectrumSet.of(List.of()), Progress.NONE);
  }

  /** Processes one spectrum, as a set of one. */
  public Spectrum apply(Spectrum spectrum) {
    return apply(SpectrumSet.of(List.of(spectrum)), Progress.NONE).get(0);
  }

  /**
   * Processes a set. The result is lazy: it computes a spectrum each time that it is asked for one.
   * What steps have to report, such as a calibration's errors, is in its notes.
   */
  public SpectrumSet apply(SpectrumSet set, Progress progress) {
    SpectrumSet result = set;
    for (Entry entry : entries) {
      progress.checkCancelled();
      result = entry.apply(result, progress);
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recipe recipe && entries.equals(recipe.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  /** The entries on one line. */
  @Override
  public String toString() {
    return entries.isEmpty()
        ? "none"
        : entries.stream().map(Entry::toString).collect(Collectors.joining("; "));
  }

  /** One step, its arguments, and the measurement that it needs, if any. */
  public static final class Entry {
    private final Step step;
    private final Arguments arguments;
    private final Optional<Spectrum> measurement;
    private volatile @Nullable UnaryOperator<SpectrumSet> prepared;

    private Entry(Step step, Arguments arguments, Optional<Spectrum> measurement) {
      this.step = step;
      this.arguments = arguments;
      this.measurement = measurement;
    }

    /**
     * An entry. The file that the arguments of a {@link MeasurementStep} name is read now.
     *
     * @throws InputException if that file cannot be read
     */
    public static Entry of(Step step, Arguments arguments) {
      return of(step, arguments, ReadOptions.NONE);
    }

    /** As {@link #of(Step, Arguments)}, with what the measurement's file may not say. */
    public static Entry of(Step step, Arguments arguments, ReadOptions options) {
      String file = fileOf(arguments);
      return step instanceof MeasurementStep needy && !file.isEmpty()
          ? of(needy, arguments, Measurements.read(Path.of(""), file, options))
          : new Entry(step, arguments, Optional.empty());
    }

    /** An entry with a measurement that is at hand; no file is read. */
    public static Entry of(MeasurementStep step, Arguments arguments, Spectrum measurement) {
      return new Entry(step, arguments, Optional.of(measurement));
    }

    private static String fileOf(Arguments arguments) {
      return arguments.asMap().getOrDefault(MeasurementStep.FILE, "");
    }

    /** This entry with other arguments. It keeps its measurement unless they name another file. */
    public Entry withArguments(Arguments other) {
      return fileOf(other).equals(fileOf(arguments))
          ? new Entry(step, other, measurement)
          : of(step, other);
    }

    /** The step. */
    public Step step() {
      return step;
    }

    /** Its arguments. */
    public Arguments arguments() {
      return arguments;
    }

    /** The spectrum kept for a {@link MeasurementStep}. */
    public Optional<Spectrum> measurement() {
      return measurement;
    }

    private SpectrumSet apply(SpectrumSet set, Progress progress) {
      if (!(step instanceof MeasurementStep needy)) {
        return step.apply(set, arguments, progress);
      }
      UnaryOperator<SpectrumSet> operation = prepared;
      if (operation == null) {
        operation = prepare(needy);
        prepared = operation;
      }
      return operation.apply(set);
    }

    private UnaryOperator<SpectrumSet> prepare(MeasurementStep needy) {
      if (measurement.isEmpty()) {
        throw new SettingException(
            "the step " + step.descriptor().id() + " has no measurement",
            "Name one in its parameter '" + MeasurementStep.FILE + "'.");
      }
      try {
        return needy.prepare(measurement.get(), arguments);
      } catch (SettingException e) {
        throw e;
      } catch (InputException e) {
        throw e.in(fileOf(arguments));
      }
    }

    private String measurementDigest() {
      return measurement.map(spectrum -> new Fingerprint().add(spectrum).finish()).orElse("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry
          && arguments.equals(entry.arguments)
          && measurementDigest().equals(entry.measurementDigest());
    }

    @Override
    public int hashCode() {
      return arguments.hashCode();
    }

    /** The id and the arguments that are not empty: "crop from=200 to=1800". */
    @Override
    public String toString() {
      return step.descriptor().id()
          + arguments.asMap().entrySet().stream()
              .filter(argument -> !argument.getValue().isEmpty())
              .map(argument -> " " + argument.getKey() + "=" + argument.getValue())
              .collect(Collectors.joining());
    }
  }
}
