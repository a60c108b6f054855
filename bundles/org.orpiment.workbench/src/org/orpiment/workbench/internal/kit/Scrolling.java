package org.orpiment.workbench.internal.kit;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Columns that scroll, and whose text wraps at their width. */
public final class Scrolling {
  private static final int LEAST_WIDTH = 60;

  private Scrolling() {}

  /** A column that scrolls when it is higher than its room. */
  public static Composite column(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    if (parent.getLayout() instanceof GridLayout) {
      Controls.fill(scroller);
    }
    Composite content = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fitHeight(scroller));
    return content;
  }

  private static void fitHeight(ScrolledComposite scroller) {
    // Wrapping text to no width at all takes long.
    if (scroller.getClientArea().width > LEAST_WIDTH) {
      scroller.setMinHeight(
          scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    }
  }

  /**
   * Lays out a control, and any scrolling column or dialog around it, after its content has
   * changed.
   */
  public static void reflow(Composite changed) {
    changed.layout(true, true);
    for (Control inner = changed; inner != null; inner = inner.getParent()) {
      if (inner.getParent() instanceof ScrolledComposite scroller) {
        fitHeight(scroller);
        ((Composite) inner).layout(true, true);
      }
    }
    if (changed.getShell().getData() instanceof FormDialog dialog) {
      dialog.grow();
    }
  }
}
