package org.orpiment.workbench.internal.library;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.orpiment.io.internal.editing.Period;
import org.orpiment.io.internal.editing.Period.Standing;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Texts;
import org.orpiment.model.library.Material;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Errors;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Rows;
import org.orpiment.workbench.internal.kit.Typing;
import org.orpiment.workbench.internal.kit.Words;

/** Makes a new library of the materials of a period, or of an artist's palette. */
final class SubsetDialog extends FormDialog {
  private static final int WIDTH = 660;
  private static final int LIST_HEIGHT = 220;

  private final String origin;
  private final List<Material> materials;
  private final Set<Material> ticked = new HashSet<>();
  private Period period = Period.parse("", "");

  SubsetDialog(String origin, List<Material> materials) {
    super("Copy or Subset", "Create");
    this.origin = origin;
    this.materials = materials;
    ticked.addAll(materials);
  }

  @Override
  protected Runnable createForm(Composite parent) {
    ((GridData) parent.getLayoutData()).widthHint = WIDTH;
    Composite grid = Controls.grid(parent, 2);
    NewLibraryForm form = new NewLibraryForm(grid, "Copy of " + origin);
    Controls.label(grid, "Period");
    Composite years = Controls.grid(grid, 3);
    Text from = Controls.text(years, "");
    from.setMessage("First year");
    Controls.label(years, "to");
    Text to = Controls.text(years, "");
    to.setMessage("Last year");
    Controls.hint(
        parent,
        "The years untick what was not yet made, or was out of use. For an artist, give the working years, and then tick the palette. A subset cannot name what it lacks: to look for anachronisms, use the whole library.");
    Runnable narrow = createList(parent, from, to);
    return () -> {
      narrow.run();
      if (ticked.isEmpty()) {
        throw new InputException("no material is ticked", "Tick at least one.");
      }
      form.create(materials.stream().filter(ticked::contains).toList())
          .ifPresent(source -> Jobs.onDisplay(() -> LibraryEditor.open(source)));
    };
  }

  /** Adds the materials to tick, and returns what applies the years to them. */
  private Runnable createList(Composite parent, Text from, Text to) {
    Rows<Material> rows =
        new Rows<Material>(parent, SWT.SINGLE | SWT.BORDER | SWT.CHECK)
            .column("Material", 8, Material::name)
            .column("Colour", 3, Facts::colour)
            .number("Since", 3, Facts::since, Facts::sinceAsNumber)
            .column("In the period", 4, each -> Words.label(period.standingOf(each).name()));
    ((GridData) rows.control().getLayoutData()).heightHint = LIST_HEIGHT;
    Composite foot = Controls.grid(parent, 4);
    Label count = Controls.paragraph(foot, "");
    Runnable tally =
        () -> Controls.setMessage(count, ticked.size() + " of " + materials.size() + " ticked");
    Consumer<Predicate<Material>> tick =
        test -> {
          ticked.clear();
          materials.stream().filter(test).forEach(ticked::add);
          rows.show(materials);
          rows.check(ticked::contains);
          tally.run();
        };
    Controls.button(foot, "Tick All", () -> tick.accept(each -> true));
    Controls.button(foot, "Tick None", () -> tick.accept(each -> false));
    Controls.button(
        foot,
        "Untick Undated",
        () -> {
          Set<Material> before = Set.copyOf(ticked);
          tick.accept(each -> before.contains(each) && period.standingOf(each) != Standing.UNDATED);
        });
    rows.onCheck(
        (material, on) -> {
          if (on) {
            ticked.add(material);
          } else {
            ticked.remove(material);
          }
          tally.run();
        });
    // Sorting moves the rows, but not their ticks.
    Arrays.stream(rows.table().getColumns())
        .forEach(
            column -> column.addListener(SWT.Selection, event -> rows.check(ticked::contains)));
    Runnable narrow =
        () -> {
          Period typed = Period.parse(from.getText(), to.getText());
          if (!typed.equals(period)) {
            period = typed;
            tick.accept(
                each ->
                    !Set.of(Standing.NOT_YET_MADE, Standing.OUT_OF_USE)
                        .contains(typed.standingOf(each)));
          }
        };
    List.of(from, to)
        .forEach(
            year ->
                Typing.onCommit(
                    year,
                    text -> {
                      try {
                        narrow.run();
                        tally.run();
                      } catch (InputException e) {
                        Controls.setMessage(count, Texts.capital(Errors.describe(e)));
                      }
                    }));
    tick.accept(each -> true);
    return narrow;
  }
}
