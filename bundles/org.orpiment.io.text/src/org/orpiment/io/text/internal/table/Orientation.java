package org.orpiment.io.text.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.orpiment.io.text.internal.meaning.Labels;
import org.orpiment.io.text.internal.meaning.Steps;
import org.orpiment.model.internal.shared.Numbers;

/** How the spectra lie in a table. */
enum Orientation {
  /** An axis column, and a column for each spectrum. */
  COLUMNS,
  /** The axis in the heading, and a row for each spectrum. */
  ROWS,
  /** A row for each point: what names its spectrum, then the axis and the intensity. */
  POINTS;

  /** Fewer numbers in a heading are likelier to be temperatures or times than an axis. */
  private static final int SURE_AXIS = 16;

  static Orientation of(Table table) {
    String given = table.arguments().get(TableParameters.ORIENTATION);
    if (!given.equals(TableParameters.AUTO)) {
      return valueOf(given.toUpperCase(Locale.ROOT));
    } else if (table.width() <= 2) {
      return COLUMNS;
    }
    Optional<HeadingAxis> heading = HeadingAxis.of(table);
    if (heading.isPresent() && runsAlongRows(table, heading.get())) {
      return ROWS;
    }
    return SpectraInPoints.axisColumn(table) > 0 ? POINTS : COLUMNS;
  }

  /** Decides between numbers in the heading and numbers in the column before them. */
  private static boolean runsAlongRows(Table table, HeadingAxis heading) {
    int before = heading.from() - 1;
    if (before < 0 || !table.isNumeric(before) || table.sample().size() < 3) {
      return true;
    }
    String label = table.headings().label(before);
    boolean namesAxis = Labels.isAxis(label) && (before == 0 || Coordinates.of(label) < 0);
    if (before > 0 && table.isNumeric(before - 1)) {
      return !namesAxis;
    }
    double[] down = table.sampled(before);
    double[] across = heading.values();
    if (across.length < SURE_AXIS || Steps.isIndex(across)) {
      return false;
    } else if (Steps.isIndex(down) || !rises(down)) {
      return true;
    } else if (!label.isEmpty()) {
      return !namesAxis;
    } else if (down[0] == 0 != (across[0] == 0)) {
      return down[0] == 0;
    }
    long rows = (table.text().size() - table.first().offset()) / table.first().bytes().length;
    boolean alongRows = across.length >= rows;
    table.note(
        Numbers.format(
            "Both the first row and the first column could be the axis. The %s was taken; %s changes that.",
            alongRows ? "row" : "column",
            table.option("orientation=" + (alongRows ? "columns" : "rows"))));
    return alongRows;
  }

  private static boolean rises(double[] values) {
    return Steps.isStrictlyMonotonic(Arrays.stream(values).distinct().toArray());
  }
}
