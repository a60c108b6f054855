package org.orpiment.workbench.internal.series;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orpiment.imaging.internal.ComponentMap;
import org.orpiment.imaging.internal.MapFiles;
import org.orpiment.imaging.internal.Mapping;
import org.orpiment.model.InputException;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FileChoosers;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;

/** Asks for the folder that gets a result's tables and images, and writes them. */
final class ExportDialog extends FormDialog {
  private static final String TITLE = "Export the Result";

  private final Source source;
  private final Mapping mapping;
  private final RunBar bar;

  ExportDialog(Source source, Mapping mapping, RunBar bar) {
    super(TITLE, "Export");
    this.source = source;
    this.mapping = mapping;
    this.bar = bar;
  }

  @Override
  protected Runnable createForm(Composite parent) {
    boolean blind = mapping instanceof ComponentMap;
    Controls.hint(
        parent,
        (blind
                ? "The components go into spectra.csv, and their concentrations into pixels.csv."
                : "What is named in each spectrum goes into pixels.csv.")
            + " Beside them come the images, a summary and a record of the method.");
    Path suggested =
        source
            .files()
            .get(0)
            .resolveSibling(source.stem() + (blind ? " components" : " materials"));
    Text field =
        Controls.pathField(
            Controls.grid(parent, 2),
            "Folder",
            suggested.toString(),
            () -> FileChoosers.folder("Export into a Folder"));
    return () -> {
      Path folder = Controls.pathIn(field);
      MapFiles files = new MapFiles(folder, source.files());
      if (files.replacesResult()
          && !MessageDialog.openConfirm(
              getShell(),
              "Replace the Result",
              Controls.literal(folder + " holds an earlier result. Replace it?"))) {
        throw new InputException("the folder holds an earlier result", "Choose another.");
      }
      Jobs.run(
          TITLE,
          progress -> files.write(mapping, progress),
          notes -> bar.tell("Exported to " + folder + "."));
    };
  }
}
