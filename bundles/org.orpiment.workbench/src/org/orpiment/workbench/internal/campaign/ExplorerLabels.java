package org.orpiment.workbench.internal.campaign;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.orpiment.model.internal.shared.Texts;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Icons;
import org.orpiment.workbench.internal.kit.Words;
import org.orpiment.workbench.internal.session.Item;

/** An item's icon and name, with its status after it in a quieter colour. */
final class ExplorerLabels extends StyledCellLabelProvider {
  private static final int LEAST_STATUS = 8;
  private static final int INDENT = 18;
  private static final int EXPANDER_AND_ICON = 48;

  @Override
  public void update(ViewerCell cell) {
    if (cell.getElement() instanceof Item item && item.exists()) {
      String name =
          (item.kind() == Item.Kind.CAMPAIGN && item.campaign().isDirty() ? "*" : "") + item.name();
      String status = Statuses.of(item);
      int room = cell.getControl().getSize().x - EXPANDER_AND_ICON - INDENT * item.kind().ordinal();
      String whole = status.isEmpty() ? name : name + "  " + status;
      String text = room <= 0 ? whole : Words.fit(whole, cell.getControl(), room);
      // A status that is cut to a few letters says nothing.
      if (!text.equals(whole) && text.length() < name.length() + LEAST_STATUS) {
        text = Words.fit(name, cell.getControl(), room);
      }
      int start = Math.min(name.length(), text.length());
      cell.setText(text);
      cell.setStyleRanges(
          new StyleRange[] {
            new StyleRange(start, text.length() - start, Ink.MUTED.on(cell.getControl()), null)
          });
      cell.setImage(Icons.image(Statuses.iconOf(item)));
    }
    super.update(cell);
  }

  @Override
  public @Nullable String getToolTipText(Object element) {
    if (!(element instanceof Item item) || !item.exists()) {
      return null;
    }
    String about =
        item.kind() == Item.Kind.CAMPAIGN
            ? item.campaign().folder().toString()
            : Words.wrap(Texts.capital(Statuses.of(item)));
    return Controls.literal((item.name() + "\n" + about).strip());
  }
}
