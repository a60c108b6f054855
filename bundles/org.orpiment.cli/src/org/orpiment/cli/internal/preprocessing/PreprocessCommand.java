package org.orpiment.cli.internal.preprocessing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.OutputNames;
import org.orpiment.cli.internal.RecipeOptions;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.io.SpectrumFormat;
import org.orpiment.io.internal.shared.JoinedFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.preprocessing.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Applies a recipe to files, and saves recipes. */
@Command(
    name = "preprocess",
    description = {
      "Apply a recipe of steps to spectra, or save one.",
      "With no --recipe or --step, the standard recipe removes spikes and fluorescence, with no tuning."
    },
    footer =
        "%nExamples:%n  orpiment preprocess --out clean raw/%n"
            + "  orpiment preprocess --recipe standard --step \"crop from=200 to=1800\" --step normalise \\%n"
            + "      --save-recipe lab.json%n"
            + "  orpiment preprocess --recipe lab.json --out clean raw/")
public final class PreprocessCommand implements Action {
  private static final String SERIES_NAME = "series";

  /** A position and an intensity, and room for the rest of the work. */
  private static final int HEAP_BYTES_PER_POINT = 64;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results.")
  private @Nullable Path out;

  @Option(names = "--to", paramLabel = "FORMAT", description = "csv (default) or jcamp.")
  private String formatId = "csv";

  @Option(names = "--save-recipe", paramLabel = "FILE", description = "Save the recipe in use.")
  private @Nullable Path target;

  @Option(
      names = "--series",
      description = "Take all files as one series, as for averaging repeats, and write one result.")
  private boolean series;

  @Mixin private RecipeOptions recipeOptions = new RecipeOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SettingsOption settingsOption = new SettingsOption();

  @Parameters(paramLabel = "FILE", description = "Spectra, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    Path folder = out;
    Path saved = target;
    if (paths.isEmpty() ? saved == null : folder == null) {
      throw new SettingException(
          paths.isEmpty() ? "no spectra are named" : "--out is missing",
          "Give --out DIR and some files, or --save-recipe FILE, or both.");
    }
    Settings settings = settingsOption.settings();
    ReadOptions options = input.readOptions(settings);
    SpectrumFormat format = SpectrumFiles.writer(formatId);
    Recipe recipe = recipeOptions.recipe(Recipe.standard(), settings, options);
    if (saved != null) {
      RecipeOptions.save(recipe, saved, terminal);
    }
    if (folder == null || paths.isEmpty()) {
      return;
    }
    List<Path> files = SpectrumFiles.list(paths).stream().distinct().toList();
    List<Path> sources = series ? List.of(Path.of(SERIES_NAME)) : files;
    OutputNames names = new OutputNames(folder, format, sources, files);
    Progress inner = sources.size() == 1 ? terminal : terminal.silent();
    Parallel.<Runnable>stream(
        "Preprocessing",
        sources.size(),
        index -> {
          Path source = sources.get(index);
          try {
            SpectrumSet raw =
                series ? joined(files, options, terminal) : SpectrumFiles.read(source, options);
            SpectrumSet result = computed(recipe, raw, inner);
            Path written = names.get(index);
            SpectrumFiles.write(result, written, formatId, settings);
            List<String> notes = result.notes();
            return () -> {
              notes.forEach(note -> terminal.message(source + ": " + note));
              terminal.out().println(Terminal.printable(written.toString()));
            };
          } catch (InputException e) {
            return () -> terminal.fail(e.in(source.toString()));
          }
        },
        Runnable::run,
        terminal);
  }

  /** The result, worked out on all cores where it fits in memory, and else as it is written. */
  private static SpectrumSet computed(Recipe recipe, SpectrumSet raw, Progress progress) {
    SpectrumSet processed = recipe.apply(raw, progress);
    String history = recipe.toString();
    IntFunction<Spectrum> source =
        index -> {
          try {
            Spectrum spectrum = processed.get(index);
            return spectrum.withMetadata(spectrum.metadata().with("recipe", history));
          } catch (InputException e) {
            throw processed.size() == 1 || !String.valueOf(e.getMessage()).startsWith(e.problem())
                ? e
                : new InputException("spectrum " + index + ": " + e.problem(), e.remedy());
          }
        };
    boolean fits =
        processed.size() == 1
            || (long) processed.size() * source.apply(0).size() * HEAP_BYTES_PER_POINT
                < Runtime.getRuntime().maxMemory();
    return processed.withSpectra(
        fits ? Parallel.map("Preprocessing", processed.size(), source, progress)::get : source);
  }

  /** The spectra of all files in order, still read on demand, and named after their files. */
  private static SpectrumSet joined(List<Path> files, ReadOptions options, Terminal terminal) {
    List<SpectrumSet> sets =
        Parallel.map(
            "Reading", files.size(), i -> SpectrumFiles.read(files.get(i), options), terminal);
    for (int i = 0; i < sets.size(); i++) {
      for (String note : sets.get(i).notes()) {
        terminal.message(files.get(i) + ": " + note);
      }
    }
    return new JoinedFiles(files, sets).namedSpectra();
  }
}
