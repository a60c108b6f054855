package org.orpiment.workbench.internal.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FormDialog;

/** Edits how a reference was measured, and which material it shows. */
final class ReferenceDialog extends FormDialog {
  /** The keys of the facts that can be edited, with their labels. */
  static final List<Map.Entry<String, String>> FIELDS =
      List.of(
          Map.entry(Metadata.LASER_NM, "Laser (nm)"),
          Map.entry(Metadata.INSTRUMENT, "Instrument"),
          Map.entry(Metadata.OPERATOR, "Operator"),
          Map.entry(Metadata.DATE, "Date"),
          Map.entry(Material.SOURCE, "Source"));

  private final OpenLibrary library;
  private final Material material;
  private final Reference reference;

  ReferenceDialog(OpenLibrary library, Material material, Reference reference) {
    super("Edit Reference", "Apply");
    this.library = library;
    this.material = material;
    this.reference = reference;
  }

  @Override
  protected Runnable createForm(Composite parent) {
    Metadata before = reference.spectrum().metadata();
    Composite grid = Controls.grid(parent, 2);
    Text name = Controls.field(grid, "Material", material.name());
    NameProposals.offer(name, library.draft().materials());
    Map<String, Text> fields = new LinkedHashMap<>();
    FIELDS.forEach(
        field ->
            fields.put(
                field.getKey(),
                Controls.field(grid, field.getValue(), before.get(field.getKey()).orElse(""))));
    Controls.hint(
        parent,
        "Saving writes the reference as a new file. The original moves to the library's folder .removed.");
    return () -> {
      Map<String, String> typed = new LinkedHashMap<>(before.asMap());
      fields.forEach((key, text) -> typed.put(key, text.getText().strip()));
      Metadata after = Metadata.of(typed);
      if (after.get(Metadata.LASER_NM).isPresent()
          && after.number(Metadata.LASER_NM).orElse(0) <= 0) {
        throw new InputException("the laser is no wavelength", "Write a number such as 785.");
      }
      String target = name.getText().strip();
      if (!after.equals(before) || !target.equals(material.name())) {
        library.edit("Edit Reference", draft -> draft.withReference(reference, target, after));
        library.reveal(target);
      }
    };
  }
}
