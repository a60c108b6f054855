package org.orpiment.visualization.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.orpiment.model.InputException;

/** The context menu of a plot. */
final class PlotMenu {
  private static final List<String> ENDINGS = List.of("png", "svg", "csv");

  private PlotMenu() {}

  static void attach(PlotPanel panel, Control surface) {
    Menu menu = new Menu(surface);
    add(menu, "Show &All\tHome", panel::resetZoom);
    new MenuItem(menu, SWT.SEPARATOR);
    for (String ending : ENDINGS) {
      add(menu, "Export as &" + ending.toUpperCase(Locale.ROOT) + "…", () -> export(panel, ending));
    }
    surface.setMenu(menu);
  }

  private static void add(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** Asks for a file, suggesting an ending, and writes the plot to it. */
  static void export(PlotPanel panel, String ending) {
    FileDialog dialog = new FileDialog(panel.getShell(), SWT.SAVE);
    dialog.setText("Export Plot");
    dialog.setOverwrite(true);
    dialog.setFilterNames("Picture (*.png)", "Vector drawing (*.svg)", "Values (*.csv)");
    dialog.setFilterExtensions(ENDINGS.stream().map(each -> "*." + each).toArray(String[]::new));
    dialog.setFilterIndex(ENDINGS.indexOf(ending));
    dialog.setFileName("plot." + ending);
    String chosen = dialog.open();
    if (chosen != null) {
      try {
        panel.export(Path.of(chosen));
      } catch (InputException e) {
        MessageDialog.openError(panel.getShell(), "Export Plot", e.getMessage());
      }
    }
  }
}
