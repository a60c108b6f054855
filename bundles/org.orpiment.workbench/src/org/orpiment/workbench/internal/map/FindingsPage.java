package org.orpiment.workbench.internal.map;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.orpiment.campaign.Study;
import org.orpiment.imaging.internal.ComponentMap;
import org.orpiment.imaging.internal.Mapping;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.RichText;
import org.orpiment.workbench.internal.kit.Rows;

/** What was found in the whole map, and what to beware of. */
final class FindingsPage {
  private final SashForm sash;
  private final Composite holder;
  private final RichText notes;
  private final BiConsumer<Mapping, Integer> chosen;
  private final IntConsumer opened;
  private Optional<Mapping> shown = Optional.empty();

  /**
   * Calls back with the index of a row that is selected, and the spectrum of one that is opened.
   */
  FindingsPage(Composite parent, BiConsumer<Mapping, Integer> chosen, IntConsumer opened) {
    this.chosen = chosen;
    this.opened = opened;
    sash = new SashForm(parent, SWT.VERTICAL);
    holder = Controls.grid(sash, 1);
    notes = new RichText(sash);
  }

  Control control() {
    return sash;
  }

  void show(Optional<Mapping> mapping) {
    if (mapping.isPresent() && mapping.equals(shown)) {
      return;
    }
    shown = mapping;
    Controls.clear(holder);
    mapping.ifPresent(this::addTable);
    holder.layout(true, true);
    notes.show(
        writer ->
            mapping.ifPresentOrElse(
                found -> describe(found, writer),
                () -> writer.line("Press Identify All or Find Components.", Ink.MUTED)));
  }

  private void addTable(Mapping mapping) {
    Study.Table table = mapping.summary();
    Rows<List<String>> rows = new Rows<>(holder, SWT.SINGLE);
    // The rest is in the tool tip.
    int columns = mapping instanceof ComponentMap ? 3 : 5;
    for (int i = 0; i < columns; i++) {
      int column = i;
      String title = table.header().get(i).replace("Mean c", "C").replace("Mean s", "S");
      int longest = table.rows().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      int weight = 4 + Math.max(title.length(), Math.min(longest, 26));
      if (column > 0
          && table.rows().stream().allMatch(row -> row.get(column).matches("[<>]?[\\d.]+%?"))) {
        rows.number(
            title,
            weight,
            row -> row.get(column),
            row -> Double.parseDouble(row.get(column).replaceAll("[<>%]", "")));
      } else {
        rows.column(title, weight, row -> row.get(column));
      }
    }
    rows.withTips(
        row ->
            IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty())
                .mapToObj(i -> table.header().get(i) + ": " + row.get(i))
                .collect(Collectors.joining("\n")));
    rows.onSelect(
        () -> rows.selected().ifPresent(row -> chosen.accept(mapping, table.rows().indexOf(row))));
    rows.onOpen(row -> opened.accept(mapping.clearest(table.rows().indexOf(row))));
    rows.show(table.rows());
  }

  private static void describe(Mapping mapping, RichText.Writer writer) {
    writer.line(
        "Select a row to see its image; double-click it for its clearest spectrum."
            + (mapping instanceof ComponentMap
                ? ""
                : " Confidence and share are means over the spectra in which a material is named."),
        Ink.MUTED);
    Stream.concat(mapping.spectra().notes().stream(), mapping.notes().stream())
        .forEach(note -> writer.line(note, Ink.MAIN));
  }
}
