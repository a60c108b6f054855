package org.orpiment.workbench.internal.library;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.orpiment.identification.internal.library.LibraryBounds;
import org.orpiment.identification.internal.library.LibraryBounds.Row;
import org.orpiment.mixtures.internal.PairBound;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.pca.internal.ToleranceBounds;
import org.orpiment.pca.internal.ToleranceBounds.Limits;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.kit.LatestJob;
import org.orpiment.workbench.internal.kit.RichText;
import org.orpiment.workbench.internal.kit.Rows;

/** How far band heights may change before a reference, or a pair, is no longer recognised. */
final class BoundsPage {
  private record Result(LibraryBounds bounds, List<Row> rows) {}

  private final WorkPage<Result> page;
  private final Rows<Row> rows;
  private final RichText text;
  private final LatestJob job;
  private Optional<LibraryBounds> bounds = Optional.empty();

  BoundsPage(Composite parent, OpenLibrary library) {
    page =
        new WorkPage<>(
            parent,
            "Tolerance bounds of " + library.draft().name(),
            library,
            (whole, settings, progress) -> {
              LibraryBounds built = new LibraryBounds(whole, settings, progress);
              return new Result(built, built.rows(progress));
            });
    rows =
        new Rows<Row>(page.content(), SWT.MULTI | SWT.VIRTUAL)
            .column("Material", 9, Row::material)
            .column(
                "Reference", 6, row -> row.reference().substring(row.reference().indexOf('/') + 1))
            .number("Isolation", 4, "%.2f", Row::isolation);
    addLimit("May rise", ToleranceBounds::raised);
    addLimit("May fall", ToleranceBounds::lowered);
    rows.onSelect(this::follow).onOpen(row -> library.reveal(row.material()));
    text = new RichText(page.content());
    page.content().setWeights(64, 36);
    job = new LatestJob("Bounds of a pair", page.content());
    page.onResult(
        result -> {
          bounds = Optional.of(result.bounds());
          rows.show(result.rows());
          rows.select(row -> row == result.rows().get(0));
          follow();
          return "How far secondary bands may rise or fall before a reference is lost. The least isolation is "
              + number(result.bounds().libraryRadius())
              + ".";
        });
  }

  Control control() {
    return page.control();
  }

  private void addLimit(String title, Function<ToleranceBounds, Limits> side) {
    ToDoubleFunction<Row> lost =
        row ->
            row.bounds()
                .map(side)
                .map(limits -> limits.recognisedUpTo().orElse(Double.POSITIVE_INFINITY))
                .orElse(Double.NaN);
    rows.number(
        title,
        4,
        row ->
            row.bounds().isEmpty()
                ? ""
                : Double.isInfinite(lost.applyAsDouble(row))
                    ? "freely"
                    : number(lost.applyAsDouble(row)),
        lost);
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.format("%.2f", value) : "never";
  }

  private void follow() {
    job.cancel();
    List<String> names = rows.selection().stream().map(Row::material).distinct().toList();
    if (names.size() == 2) {
      LibraryBounds all = bounds.orElseThrow();
      job.start(
          progress ->
              List.of(all.pair(names.get(0), names.get(1)), all.pair(names.get(1), names.get(0))),
          pairs ->
              text.show(
                  out -> {
                    describe(names.get(0), names.get(1), pairs.get(0), out);
                    describe(names.get(1), names.get(0), pairs.get(1), out);
                    out.line(
                        "B is the height of the minor material's strongest band, the major's being 1.",
                        Ink.MUTED);
                  }),
          message -> text.show(out -> out.line(message, Ink.ALERT)));
    } else {
      text.show(
          out -> {
            rows.selected().ifPresent(row -> describe(row, out));
            out.line(
                "Select two materials to see how weak either may be in their mixture (Bmin).",
                Ink.MUTED);
          });
    }
  }

  private static void describe(Row row, RichText.Writer out) {
    out.heading(row.material(), Ink.MAIN)
        .line(
            "Isolation, its distance from the nearest other material: "
                + number(row.isolation())
                + ".",
            Ink.MAIN);
    row.bounds()
        .ifPresentOrElse(
            known -> {
              out.line(
                  "A is the change in its strongest secondary band, which is "
                      + number(known.secondary())
                      + " of the main band.",
                  Ink.MAIN);
              describe("Raised", known.raised(), out);
              describe("Lowered", known.lowered(), out);
            },
            () ->
                out.line(
                    "It has a single band, so no heights can change against each other.",
                    Ink.MAIN));
  }

  private static void describe(String change, Limits limits, RichText.Writer out) {
    OptionalDouble lost = limits.recognisedUpTo();
    out.heading(
            change
                + (lost.isPresent()
                    ? ": lost at A = " + number(lost.getAsDouble())
                    : ": not lost up to A = " + number(limits.room())),
            Ink.MAIN)
        .line(
            "First criterion: "
                + number(limits.first())
                + ". Second: "
                + number(limits.second())
                + " by distance, "
                + number(limits.cosine())
                + " by squared cosine.",
            Ink.MAIN);
  }

  private static void describe(String major, String minor, PairBound bound, RichText.Writer out) {
    out.heading(minor + " in " + major, Ink.MAIN)
        .line(
            (bound.least().isPresent()
                    ? "The pair is kept down to Bmin = " + number(bound.least().getAsDouble())
                    : "The pair is not found even at B = 1")
                + ". The published formula gives "
                + number(bound.formula())
                + ".",
            Ink.MAIN);
  }
}
