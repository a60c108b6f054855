package org.orpiment.workbench.internal.kit;

import java.util.Objects;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/**
 * Shows the tool tips of a viewer's cells as the system's own. With GTK, a dialog that opens over
 * one of JFace's takes no Enter, Tab or Escape.
 */
public final class CellTips {
  private CellTips() {}

  public static void enableFor(ColumnViewer viewer) {
    Control control = viewer.getControl();
    control.addListener(
        SWT.MouseMove,
        event -> {
          ViewerCell cell = viewer.getCell(new Point(event.x, event.y));
          String tip =
              cell == null || cell.getElement() == null
                  ? null
                  : viewer
                      .getLabelProvider(cell.getColumnIndex())
                      .getToolTipText(cell.getElement());
          if (!Objects.equals(tip, control.getToolTipText())) {
            control.setToolTipText(tip);
          }
        });
  }
}
