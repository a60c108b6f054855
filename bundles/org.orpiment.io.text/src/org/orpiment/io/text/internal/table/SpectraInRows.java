package org.orpiment.io.text.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.orpiment.io.text.internal.meaning.Labels;
import org.orpiment.io.text.internal.meaning.ReadSpectra;
import org.orpiment.io.text.internal.meaning.SharedAxis;
import org.orpiment.io.text.internal.meaning.Steps;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Numbers;

/** Reads a table that has the axis in its heading and a row for each spectrum. */
final class SpectraInRows {
  /** So many values show that a row repeats the heading. */
  private static final int TELLING_VALUES = 3;

  private final Table table;
  private final HeadingAxis heading;
  private final RowLabels labels;
  private final RowIndex index;
  private final IntPredicate numeric;
  private final SharedAxis axis;
  private final Metadata metadata;

  private SpectraInRows(Table table, HeadingAxis found, List<String> leadHeadings) {
    this.table = table;
    heading = found;
    numeric = column -> column >= found.from() && column < found.to();
    List<Integer> others =
        IntStream.range(0, table.width())
            .filter(numeric.negate())
            .filter(column -> table.sample().stream().anyMatch(row -> !row.isEmpty(column)))
            .boxed()
            .toList();
    labels = new RowLabels(table, others, leadHeadings);
    index = new RowIndex(table.text());
    String corner = found.from() == 0 ? "" : table.headings().name(found.from() - 1);
    for (String label : List.of(found.unit(), Coordinates.of(corner) < 0 ? corner : "")) {
      // Micrometres above the leading column are a depth or a distance.
      if (Labels.unit(label) != AxisUnit.UNSTATED && Labels.unit(label) != AxisUnit.MICROMETRE) {
        table.facts().suggest(Metadata.X_UNIT, label);
      }
    }
    if (Steps.isIndex(found.values())) {
      table.facts().suggest(Metadata.X_UNIT, "pixels");
    }
    axis = SharedAxis.of(found.values(), table.facts().settleUnit());
    metadata = table.facts().toMetadata();
  }

  static SpectrumSet read(Table table, List<String> leadHeadings) {
    HeadingAxis heading =
        HeadingAxis.of(table)
            .orElseThrow(
                () ->
                    new InputException(
                        "no row above the spectra holds an axis",
                        "Put the Raman shifts into the first row."));
    double[] numbers = table.headings().numbers();
    for (int column = 1; column < numbers.length - 1; column++) {
      boolean borders = column == heading.to() || column == heading.from() - 1;
      if (borders
          && Double.isNaN(numbers[column])
          && Double.isFinite(numbers[column - 1] + numbers[column + 1])) {
        throw new InputException(
            "the heading of column " + (column + 1) + " interrupts the axis",
            "Correct it, or remove the column.");
      }
    }
    SpectraInRows reader = new SpectraInRows(table, heading, leadHeadings);
    Steps.requireSpectrum(reader.axis.axis());
    reader.findRows();
    return new ReadSpectra(
        reader.index.size(), reader::spectrum, reader.labels::position, table.notes());
  }

  /** Of a large file only the first cells of each row are looked at, and the last row whole. */
  private void findRows() {
    boolean whole = table.text().isSmall();
    int needed = Math.max(labels.cellsNeeded(), heading.from() + TELLING_VALUES);
    DataRows rows = new DataRows(table, numeric, -1, whole ? Integer.MAX_VALUE : needed);
    long missing = 0;
    while (rows.next()) {
      if (!repeatsHeading(rows.row())) {
        index.start(rows.lines());
        labels.addPosition(rows.row(), rows.lines().number());
        if (whole) {
          missing += Arrays.stream(intensities(rows)).filter(Double::isNaN).count();
        }
      }
    }
    rows.finish();
    table.noteMissing(missing);
    if (index.size() > 0) {
      spectrum(index.size() - 1);
    }
  }

  private boolean repeatsHeading(Row row) {
    for (int i = 0; i < TELLING_VALUES; i++) {
      if (row.value(heading.from() + i) != heading.values()[i]) {
        return false;
      }
    }
    return !Steps.isIndex(heading.values());
  }

  private double[] intensities(DataRows rows) {
    Row row = rows.row();
    if (row.count() < heading.to()) {
      throw new InputException(
          Numbers.format(
              "line %d has %d values for an axis of %d",
              rows.lines().number(),
              Math.max(0, row.count() - heading.from()),
              heading.values().length),
          "The file is cut off or damaged; export it again.");
    }
    return Arrays.copyOfRange(row.values(), heading.from(), heading.to());
  }

  private Spectrum spectrum(int number) {
    DataRows rows = new DataRows(table, index.lines(number), numeric, -1, Integer.MAX_VALUE);
    rows.next();
    return labels.label(axis.spectrum(intensities(rows)), rows.row(), metadata);
  }
}
