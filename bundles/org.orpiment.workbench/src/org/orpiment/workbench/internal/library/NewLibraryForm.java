package org.orpiment.workbench.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orpiment.io.internal.editing.LibraryFolder;
import org.orpiment.model.InputException;
import org.orpiment.model.library.Material;
import org.orpiment.workbench.internal.LibraryShelf;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FileChoosers;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Preferences;
import org.orpiment.workbench.internal.kit.Words;

/** The name and place of a new library. */
final class NewLibraryForm {
  private static final String LAST_PLACE = "libraries.place";

  private final Text name;
  private final Text place;

  /** Adds two rows to a grid of two columns. */
  NewLibraryForm(Composite grid, String suggestedName) {
    name = Controls.field(grid, "Name", suggestedName);
    name.selectAll();
    place =
        Controls.pathField(
            grid,
            "Create in",
            Preferences.get(LAST_PLACE, System.getProperty("user.home")),
            () -> FileChoosers.folder("Where to Create the Library"));
  }

  /** Writes the library into a new folder of its name, and returns its source. Empty if stopped. */
  Optional<String> create(List<Material> materials) {
    String title = name.getText().strip();
    if (title.isEmpty()) {
      throw new InputException("the library has no name", "Give it one.");
    }
    Path parent = Controls.pathIn(place);
    Path folder = parent.resolve(Words.fileName(title));
    if (Files.exists(folder)) {
      throw new InputException("there is already a " + folder, "Choose another name or place.");
    }
    Preferences.put(LAST_PLACE, parent.toString());
    return Jobs.waitFor(
            "Writing " + title, progress -> LibraryFolder.write(folder, title, materials, progress))
        .map(written -> LibraryShelf.add(folder));
  }

  /** Asks for an empty library and makes it. */
  static Optional<String> ask() {
    List<String> made = new ArrayList<>();
    new FormDialog("New Library", "Create") {
      @Override
      protected Runnable createForm(Composite parent) {
        NewLibraryForm form = new NewLibraryForm(Controls.grid(parent, 2), "");
        Controls.hint(
            parent,
            "The library becomes a folder of this name, with a sub-folder for each material.");
        return () -> form.create(List.of()).ifPresent(made::add);
      }
    }.open();
    return made.stream().findFirst();
  }
}
