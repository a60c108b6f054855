package org.orpiment.cli.internal.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.GuidanceOptions;
import org.orpiment.cli.internal.Ids;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.LibraryOption;
import org.orpiment.cli.internal.RecipeOptions;
import org.orpiment.cli.internal.RecordFormat;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Guidance;
import org.orpiment.identification.Identifier;
import org.orpiment.identification.internal.evaluation.Evaluation;
import org.orpiment.identification.internal.evaluation.Samples;
import org.orpiment.identification.internal.evaluation.TruthFile;
import org.orpiment.identification.internal.evaluation.TruthNames;
import org.orpiment.identification.internal.evaluation.Validation;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;
import org.orpiment.preprocessing.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores a method on a laboratory's known samples. */
@Command(
    name = "evaluate",
    description = "Validate a method on samples whose materials are known.",
    sortOptions = false,
    footer = "%nExample:%n  orpiment evaluate --truth examples/truth.tsv")
public final class EvaluateCommand implements Action {
  @Option(
      names = "--truth",
      required = true,
      paramLabel = "FILE",
      description =
          "A table with the columns 'file' and 'materials', as in 'chalk + ?quartz'. A '?' marks a material that may be named or not; a foreign sample has none.")
  private Path truth = Path.of("");

  @Option(
      names = "--patterns",
      description = "Take the materials as regular expressions to look for in the library's names.")
  private boolean patterns;

  @Option(
      names = "--method",
      completionCandidates = Ids.Identifiers.class,
      paramLabel = "ID",
      description =
          "The identifier; 'orpiment methods identifiers' lists them. Default: ${DEFAULT-VALUE}.")
  private String method = Analyser.DEFAULT_METHOD;

  @Mixin private RecipeOptions recipeOptions = new RecipeOptions();
  @Mixin private GuidanceOptions steering = new GuidanceOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private RecordFormat format = RecordFormat.TEXT;

  @Option(names = "--details", description = "In text, list every material, confusion and miss.")
  private boolean details;

  @Mixin private LibraryOption libraryOption = new LibraryOption();
  @Mixin private SettingsOption settingsOption = new SettingsOption();
  @Mixin private InputOptions input = new InputOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Spectra, or folders of them; by default those that the table names, beside it.")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    // Wrong usage shows before any slow work.
    Identifier.POINT.get(method);
    Settings settings = settingsOption.settings();
    ReadOptions options = input.readOptions(settings);
    Recipe recipe = recipeOptions.recipe(Recipe.EMPTY, settings, options);
    Guidance guidance = steering.guidance();
    Library library = libraryOption.load(options, terminal);
    Samples samples = samples(library, terminal);
    Analyser analyser = Analyser.prepare(library, method, settings, guidance, terminal);
    Validation validation =
        Validation.run(
            samples,
            file -> recipe.apply(SpectrumFiles.read(file, options), terminal.silent()),
            analyser::identify,
            terminal);
    validation.faults().forEach(terminal::fail);
    if (validation.trials().isEmpty()) {
      throw new InputException(
              "none of its samples could be evaluated",
              "Give the files that it lists, or their folder.")
          .in(truth.toString());
    }
    Outcome outcome =
        new Outcome(
            analyser.method(),
            settings,
            recipe,
            guidance,
            library,
            validation.faults(),
            new Evaluation(validation.trials(), library));
    terminal
        .out()
        .print(
            format == RecordFormat.JSON
                ? EvaluationJson.of(outcome)
                : EvaluationText.of(outcome, details));
  }

  private Samples samples(Library library, Terminal terminal) {
    TruthNames names = new TruthNames(library, patterns);
    Samples samples = Samples.pair(truth, TruthFile.read(truth, names), files);
    if (!names.lacking().isEmpty()) {
      terminal.message(
          truth
              + ": the library lacks '"
              + String.join("', '", names.lacking())
              + "', so each counts as missed. Check the spelling, or mark a foreign material with '?'.");
    }
    for (Path file : samples.unlisted()) {
      terminal.fail(
          file + ": it has no row in " + truth + ". Check its name, add a row, or leave it out.");
    }
    if (samples.unusedRows() > 0) {
      terminal.message(
          truth + ": rows left out, as their files were not given: " + samples.unusedRows() + ".");
    }
    return samples;
  }
}
