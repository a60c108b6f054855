package org.orpiment.cli.internal.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.LibraryOption;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.TableFormat;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.imaging.internal.Signals;
import org.orpiment.io.internal.shared.JoinedFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.separation.Separation;
import org.orpiment.separation.internal.quantity.Calibration;
import org.orpiment.separation.internal.quantity.Quantifier;
import org.orpiment.separation.internal.quantity.Quantifier.Estimate;
import org.orpiment.separation.internal.quantity.ReferenceFit;
import org.orpiment.separation.internal.quantity.Regression;
import org.orpiment.separation.internal.quantity.Standards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the amounts of known materials. */
@Command(
    name = "quantify",
    description = "Find the amounts of a library's materials, or of those in a set of standards.",
    sortOptions = false,
    footer =
        "%nExamples:%n  orpiment quantify --library pure.csv --method lasso --concentration nitrate=0.5 mixtures.csv"
            + "%n  orpiment quantify --method pls --standards known.csv --format csv mixtures.csv")
public final class QuantifyCommand implements Action {
  private static final double DEFAULT_PENALTY = 0.001;
  private static final int MOST_DEGREE = 10;

  private enum Method {
    CLS,
    LASSO,
    PLS
  }

  @Option(
      names = "--library",
      paramLabel = "PATH",
      description = "The pure materials' spectra, for cls and lasso. It may be repeated.")
  private List<String> libraries = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "cls (classical least squares, the default), lasso (non-negative) or pls (regression on standards).")
  private Method method = Method.CLS;

  @Option(
      names = "--standards",
      paramLabel = "TABLE",
      description =
          "Known concentrations: a column for each material, and a row for each spectrum among the files that is a standard.")
  private @Nullable Path standardsFile;

  @Option(
      names = "--concentration",
      paramLabel = "NAME=VALUE",
      description = "The concentration at which a material's reference was measured.")
  private Map<String, Double> concentrations = new LinkedHashMap<>();

  @Option(
      names = "--blind",
      paramLabel = "SEPARATOR",
      description =
          "Separate the series first with this separator, and fit with the materials that it finds, known or not.")
  private @Nullable String blind;

  @Option(
      names = "--components",
      paramLabel = "K",
      description = "The factors of pls, or the components of --blind. Default: estimated.")
  private int components;

  @Option(
      names = "--penalty",
      paramLabel = "PART",
      description = "The Lasso's penalty, from 0 to 1. Default: " + DEFAULT_PENALTY + ".")
  private @Nullable Double penalty;

  @Option(
      names = "--background",
      paramLabel = "DEGREE",
      description = "Fit a polynomial of this degree along with the references.")
  private @Nullable Integer background;

  @Option(names = "--proportions", description = "Scale each spectrum's amounts to a sum of 1.")
  private boolean proportions;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (a line for each spectrum) or csv.")
  private TableFormat format = TableFormat.TEXT;

  @Mixin private SeriesInput input = new SeriesInput();
  @Mixin private SettingsOption set = new SettingsOption();

  @Override
  public void run(Terminal terminal) {
    checkUsage();
    Settings settings = set.settings();
    Recipe recipe = input.recipe(Recipe.EMPTY, settings);
    JoinedFiles series = input.read(settings, terminal);
    SpectrumSet spectra = Signals.processed(series.spectra(), recipe, terminal);
    Quantifier quantifier;
    try {
      if (method != Method.PLS) {
        SpectrumSet given = spectra;
        spectra = given.withSpectra(i -> given.get(i).toRamanShift());
        Library library = LibraryOption.load(libraries, input.readOptions(settings), terminal);
        Optional<Separation> separation = separated(spectra, settings, terminal);
        spectra = separation.map(Separation::spectra).orElse(spectra);
        List<ReferenceFit.Curve> curves =
            separation
                .map(found -> ReferenceFit.curvesOf(found, library, recipe, terminal))
                .orElseGet(() -> ReferenceFit.curvesOf(library, recipe));
        Quantifier fit = ReferenceFit.of(curves, spectra.get(0).axis(), fitOptions());
        quantifier = calibrated(fit, library, standards(series, spectra));
      } else {
        quantifier = new Regression(standards(series, spectra).orElseThrow(), components, terminal);
      }
    } catch (InputException e) {
      throw series.named(e);
    }
    quantifier.notes().forEach(terminal::message);
    print(quantifier, series, spectra, terminal);
  }

  private void checkUsage() {
    boolean pls = method == Method.PLS;
    require(
        !pls || standardsFile != null,
        "pls needs --standards",
        "Give a table of known concentrations.");
    require(
        pls || !libraries.isEmpty(), "there are no references to fit", "Give them with --library.");
    require(
        !pls
            || libraries.isEmpty()
                && concentrations.isEmpty()
                && blind == null
                && background == null,
        "pls learns from the standards alone",
        "Leave out --library, --concentration, --blind and --background.");
    require(
        standardsFile == null || concentrations.isEmpty(),
        "--standards and --concentration both calibrate",
        "Give one of them.");
    require(
        concentrations.values().stream()
            .allMatch(value -> value > 0 && value < Double.POSITIVE_INFINITY),
        "a concentration is not above zero",
        "Check --concentration.");
    require(
        components == 0 || components > 0 && (pls || blind != null),
        "--components cannot be used so",
        "Give 1 or more, with pls or --blind.");
    Double part = penalty;
    require(
        part == null || method == Method.LASSO && part >= 0 && part <= 1,
        "--penalty cannot be used so",
        "Give a number from 0 to 1, with lasso.");
    Integer degree = background;
    require(
        degree == null || degree >= 0 && degree <= MOST_DEGREE,
        "--background cannot be " + degree,
        "Give a degree from 0 to " + MOST_DEGREE + ".");
  }

  private static void require(boolean condition, String problem, String remedy) {
    if (!condition) {
      throw new SettingException(problem, remedy);
    }
  }

  private ReferenceFit.Options fitOptions() {
    Double part = penalty;
    Integer degree = background;
    return new ReferenceFit.Options(
        method == Method.LASSO,
        part == null ? DEFAULT_PENALTY : part,
        degree == null ? -1 : degree);
  }

  private Optional<Separation> separated(
      SpectrumSet spectra, Settings settings, Terminal terminal) {
    String separator = blind;
    if (separator == null) {
      return Optional.empty();
    }
    Separation separation = Separation.of(spectra, separator, components, settings, terminal);
    separation.notes().forEach(terminal::message);
    return Optional.of(separation);
  }

  private Optional<Standards> standards(JoinedFiles series, SpectrumSet spectra) {
    Path table = standardsFile;
    if (table == null) {
      return Optional.empty();
    }
    Map<String, List<Integer>> byName = new HashMap<>();
    for (int i = 0; i < spectra.size(); i++) {
      String name = series.name(i);
      // A file may be named without its ending, and a column without its file.
      for (String alias :
          new HashSet<>(
              List.of(
                  name,
                  name.replaceFirst("\\.[A-Za-z]\\w*$", ""),
                  name.replaceFirst("^.*?: ", "")))) {
        byName.computeIfAbsent(alias, key -> new ArrayList<>()).add(i);
      }
    }
    return Optional.of(
        Standards.read(
            table,
            name -> byName.getOrDefault(name, List.of()).stream().map(spectra::get).toList()));
  }

  private Quantifier calibrated(Quantifier fit, Library library, Optional<Standards> standards) {
    UnaryOperator<String> exactName =
        name ->
            library
                .find(name)
                .map(Material::name)
                .orElseThrow(
                    () ->
                        new SettingException(
                            "the library has no '" + name + "'",
                            "'orpiment library list' shows its names."));
    if (standards.isPresent()) {
      return Calibration.ofStandards(fit, standards.get(), exactName);
    }
    Map<String, Double> known = new HashMap<>();
    concentrations.forEach((name, value) -> known.put(exactName.apply(name), value));
    return Calibration.ofReferences(fit, known);
  }

  private void print(
      Quantifier quantifier, JoinedFiles series, SpectrumSet spectra, Terminal terminal) {
    if (format == TableFormat.CSV) {
      terminal.out().print(QuantityOutput.csvHeader(quantifier.names()));
    }
    Parallel.<Runnable>stream(
        "Quantifying",
        spectra.size(),
        i -> {
          try {
            String text =
                render(series, i, quantifier.names(), quantifier.estimate(spectra.get(i)));
            return () -> terminal.out().print(text);
          } catch (InputException e) {
            return () -> terminal.fail(e.in(series.file(i).toString()));
          }
        },
        Runnable::run,
        terminal);
  }

  private String render(JoinedFiles series, int index, List<String> materials, Estimate found) {
    double sum = Arrays.stream(found.amounts()).sum();
    double[] amounts =
        Arrays.stream(found.amounts())
            .map(amount -> proportions && sum > 0 ? amount / sum : amount)
            .toArray();
    QuantityOutput output =
        new QuantityOutput(
            series.file(index).toString(),
            series.indexInFile(index),
            series.name(index),
            method.name().toLowerCase(Locale.ROOT),
            materials,
            new Estimate(amounts, found.residual(), found.misfit(), found.warnings()));
    return switch (format) {
      case TEXT -> output.text();
      case JSON -> output.json();
      case CSV -> output.csv();
    };
  }
}
