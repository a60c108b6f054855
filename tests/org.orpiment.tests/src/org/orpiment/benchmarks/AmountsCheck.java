package org.orpiment.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orpiment.io.Libraries;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.Progress;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.separation.Amount;
import org.orpiment.separation.Quantifier;
import org.orpiment.separation.Separator;
import org.orpiment.workflows.internal.Quantification;
import org.orpiment.workflows.internal.QuantityRequest;
import org.orpiment.workflows.internal.StandardsTable;

/**
 * Compares amounts with the known ones, and counts how often their uncertainty covers those. Each
 * argument is a folder with mixtures.csv, pure.csv (references at a concentration of 1) and
 * concentrations.csv.
 */
public final class AmountsCheck {
  /**
   * How one run fared.
   *
   * @param slopes of the found amounts over the known ones, for each material that both have
   * @param covered the part of the known amounts that lie in their interval or under their limit
   */
  public record Score(List<Double> slopes, double covered, List<String> unknown) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "slopes %s, covered %.0f%% %s",
          slopes.stream().map(slope -> String.format(Locale.ROOT, "%.2f", slope)).toList(),
          100 * covered,
          unknown);
    }
  }

  private final SpectrumSet spectra;
  private final Library library;
  private final StandardsTable truth;

  /** For one folder. */
  public AmountsCheck(Path folder) {
    spectra = SpectrumFiles.read(folder.resolve("mixtures.csv"));
    library =
        Libraries.load(
            List.of(folder.resolve("pure.csv").toString()), ReadOptions.NONE, Progress.NONE);
    truth =
        StandardsTable.read(
            folder.resolve("concentrations.csv"), spectra.size(), i -> spectra.get(i).name());
  }

  public static void main(String[] arguments) {
    for (String folder : arguments) {
      AmountsCheck check = new AmountsCheck(Path.of(folder));
      System.out.println(folder);
      for (String method : List.of("cls", "lasso")) {
        System.out.println("  " + method + ": " + check.byReferences(method, false, ""));
      }
      System.out.println("  blind: " + check.byReferences("lasso", true, ""));
      for (int m = 0; m < 4; m++) {
        String name = check.library.materials().get(m).name();
        System.out.println(
            "  blind without " + name + ": " + check.byReferences("lasso", true, name));
        System.out.println(
            "  lasso without " + name + ": " + check.byReferences("lasso", false, name));
      }
      for (String method : List.of("lasso", "pls")) {
        System.out.println(
            "  " + method + ", every other one a standard: " + check.byStandards(method));
      }
    }
  }

  /** With one-point calibration, the ionic pipeline or none, and one material left out or none. */
  public Score byReferences(String method, boolean blind, String leftOut) {
    Library rest =
        Library.of(
            "rest",
            library.materials().stream().filter(each -> !each.name().equals(leftOut)).toList());
    Map<String, Double> ones =
        truth.materials().stream()
            .filter(name -> !name.equals(leftOut))
            .collect(Collectors.toMap(name -> name, name -> 1.0));
    QuantityRequest request =
        new QuantityRequest(
            Quantifier.POINT.get(method),
            Settings.NONE,
            blind ? Optional.of(Separator.POINT.get("ionic")) : Optional.empty(),
            0,
            ones,
            QuantityRequest.USUAL_REFERENCE_UNCERTAINTY,
            false);
    return score(Optional.of(rest), StandardsTable.EMPTY, request);
  }

  /** With every other spectrum as a standard, scored on the rest. */
  public Score byStandards(String method) {
    StandardsTable half = StandardsTable.EMPTY;
    for (int i = 0; i < spectra.size(); i += 2) {
      for (String material : truth.materials()) {
        half = half.with(i, material, truth.amount(i, material));
      }
    }
    Quantifier quantifier = Quantifier.POINT.get(method);
    return score(
        quantifier.learnsFromStandards() ? Optional.empty() : Optional.of(library),
        half,
        QuantityRequest.of(quantifier));
  }

  private Score score(
      Optional<Library> references, StandardsTable standards, QuantityRequest request) {
    Quantification found =
        Quantification.of(spectra, Recipe.EMPTY, references, standards, request, Progress.NONE);
    List<List<Amount>> amounts = new ArrayList<>();
    List<Integer> scored =
        truth.rows().keySet().stream().filter(i -> !standards.rows().containsKey(i)).toList();
    scored.forEach(i -> amounts.add(found.composition(i).amounts()));
    List<Double> slopes = new ArrayList<>();
    int covered = 0;
    for (String material : truth.materials().stream().filter(found.names()::contains).toList()) {
      double product = 0;
      double squares = 0;
      for (int row = 0; row < scored.size(); row++) {
        Amount amount = amounts.get(row).get(found.names().indexOf(material));
        double known = truth.amount(scored.get(row), material);
        product += amount.isDetected() ? amount.value() * known : 0;
        squares += known * known;
        boolean holds =
            amount.isDetected()
                ? Math.abs(amount.value() - known) <= amount.uncertainty()
                : known <= amount.detectionLimit();
        covered += holds ? 1 : 0;
      }
      slopes.add(product / squares);
    }
    return new Score(
        slopes,
        (double) covered / slopes.size() / scored.size(),
        found.names().stream().filter(name -> name.startsWith("unknown")).toList());
  }
}
