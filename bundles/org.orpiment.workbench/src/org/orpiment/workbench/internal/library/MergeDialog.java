package org.orpiment.workbench.internal.library;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.orpiment.model.Metadata;
import org.orpiment.model.library.Material;
import org.orpiment.workbench.internal.kit.Choice;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FormDialog;

/** Makes one material of two, and asks whose name and dates stay. */
final class MergeDialog extends FormDialog {
  private final OpenLibrary library;
  private final List<Material> pair;

  MergeDialog(OpenLibrary library, List<Material> pair) {
    super("Merge Two Materials", "Merge");
    this.library = library;
    this.pair = pair.stream().sorted(Comparator.comparingDouble(Facts::sinceAsNumber)).toList();
  }

  @Override
  protected Runnable createForm(Composite parent) {
    Controls.paragraph(
        parent,
        "The references of "
            + pair.get(0).name()
            + " and "
            + pair.get(1).name()
            + " go under one name, with that material's properties and dates. Keep the older one: the later date could make a genuine work look false.");
    Composite grid = Controls.grid(parent, 2);
    Controls.label(grid, "Keep");
    Choice<Material> choice =
        Controls.<Material>choice(
                grid,
                each ->
                    each.name()
                        + (Facts.since(each).isEmpty() ? ": undated" : ": " + Facts.since(each)),
                each -> {})
            .show(pair, pair.get(0));
    return () -> {
      Material kept = choice.selected().orElseThrow();
      String gone = pair.get(1 - pair.indexOf(kept)).name();
      library.edit("Merge " + gone, draft -> draft.withMaterial(gone, kept.name(), Metadata.EMPTY));
    };
  }
}
