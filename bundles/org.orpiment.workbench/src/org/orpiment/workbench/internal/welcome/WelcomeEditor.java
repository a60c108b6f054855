package org.orpiment.workbench.internal.welcome;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.orpiment.workbench.internal.Opener;
import org.orpiment.workbench.internal.Recent;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Icons;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.kit.PathEditor;
import org.orpiment.workbench.internal.kit.PathInput;
import org.orpiment.workbench.internal.kit.Scrolling;

/** Offers the first steps and the recent items. */
public final class WelcomeEditor extends PathEditor {
  private static final String ID = "org.orpiment.workbench.welcome";
  private static final int WIDTH = 760;

  public static void open() {
    Parts.openEditor(new PathInput(Path.of(System.getProperty("user.home")), ID), ID);
  }

  @Override
  public String getTitleToolTip() {
    return "Welcome";
  }

  @Override
  protected void createContent(Composite parent) {
    Composite page = Scrolling.column(parent);
    GridLayoutFactory.fillDefaults().margins(24, 32).applyTo(page);
    Composite column = Controls.grid(page, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 26).applyTo(column);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(column);
    addTitle(column);
    addCards(column);
    Composite recent = Controls.grid(column, 2);
    showRecent(recent);
    Recent.CHANGES.add(recent, () -> Jobs.onDisplay(() -> showRecent(recent)));
  }

  private static void addTitle(Composite parent) {
    Composite title = Controls.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(title);
    Label logo = Controls.label(title, "");
    logo.setImage(Icons.image("logo"));
    ((GridData) logo.getLayoutData()).verticalSpan = 2;
    Controls.heading(title, "Orpiment", 14);
    Controls.hint(
        title,
        "Which pigments are in this paint, how sure is that, and what does it mean for the date?");
  }

  private static void addCards(Composite parent) {
    Composite cards = Controls.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(14, 14).applyTo(cards);
    card(
        cards,
        "spectrum",
        "Identify a file",
        "Open a spectrum, or drop one on this window. It needs no project and no set-up.",
        "open");
    card(
        cards,
        "artwork",
        "Open the example campaign",
        "Two simulated paintings: one fits its date, and one does not.",
        "openExample");
    card(
        cards,
        "campaign",
        "New campaign",
        "Keep artworks, spots, spectra and conclusions together, and report on them.",
        "newCampaign");
    card(
        cards,
        "library",
        "Add a library",
        "Compare with your own reference spectra, or with a downloaded collection.",
        "libraries");
    card(
        cards,
        "map",
        "Open a map",
        "Identify every pixel, and see where each pigment lies.",
        "map");
    card(
        cards,
        "separate",
        "Separate a series",
        "Find the pure spectra in a set of mixtures, with no library.",
        "separate");
  }

  private static void card(
      Composite parent, String icon, String title, String text, String command) {
    Composite card = Controls.styled(Controls.grid(parent, 2), "card");
    GridLayoutFactory.fillDefaults().numColumns(2).margins(16, 14).spacing(14, 4).applyTo(card);
    Label picture = Controls.label(card, "");
    picture.setImage(Icons.large(icon));
    ((GridData) picture.getLayoutData()).verticalSpan = 2;
    Runnable action = () -> Parts.execute(command);
    link(card, title, action).setFont(JFaceResources.getBannerFont());
    for (Control part : List.of(card, picture, Controls.hint(card, text))) {
      part.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      part.addListener(SWT.MouseUp, event -> action.run());
    }
  }

  private static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + Controls.literal(text).replace('<', '‹') + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  private static void showRecent(Composite list) {
    if (list.isDisposed()) {
      return;
    }
    Controls.clear(list);
    Controls.span(Controls.heading(list, "Recent", 1), 2);
    List<Path> paths = Recent.paths();
    if (paths.isEmpty()) {
      Controls.hint(list, "Spectra and campaigns that you open will be listed here.");
    }
    for (Path path : paths) {
      link(list, String.valueOf(path.getFileName()), () -> Opener.open(List.of(path)));
      Controls.hint(list, String.valueOf(path.getParent()));
    }
    Scrolling.reflow(list);
  }
}
