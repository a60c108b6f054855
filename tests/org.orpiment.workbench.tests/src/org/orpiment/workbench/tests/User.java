package org.orpiment.workbench.tests;

import java.io.File;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.orpiment.workbench.internal.Opener;
import org.orpiment.workbench.internal.campaign.ExplorerView;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.session.Campaigns;
import org.orpiment.workbench.internal.session.OpenCampaign;
import org.osgi.framework.FrameworkUtil;

/** Works the real controls as a user would. What opens a dialog does not wait for it to close. */
final class User {
  private User() {}

  /** A file of the examples folder. */
  static Path example(String name) {
    return Path.of(System.getProperty("orpiment.checkout"), "examples", name);
  }

  private static void act(Runnable action) {
    Screen.display().asyncExec(action);
    Screen.get(() -> "until the action has begun");
  }

  /** Drops files on the window. */
  static void drop(Path... files) {
    act(() -> Opener.open(List.of(files)));
  }

  /** Drops a file or folder on the innermost control in sight that takes drops. */
  static void dropOnEditor(Path file) throws ReflectiveOperationException {
    DropTarget target =
        Screen.await(
            "a place to drop on",
            () ->
                Screen.all(Control.class)
                    .map(each -> each.getData(DND.DROP_TARGET_KEY))
                    .filter(DropTarget.class::isInstance)
                    .map(DropTarget.class::cast)
                    .reduce((outer, inner) -> inner));
    // SWT gives no public way to make the event of a drop.
    Constructor<?> maker = Class.forName("org.eclipse.swt.dnd.DNDEvent").getDeclaredConstructor();
    maker.setAccessible(true);
    Event event = (Event) maker.newInstance();
    event.data = new String[] {file.toString()};
    act(() -> target.notifyListeners(DND.Drop, event));
  }

  /** Chooses an item of the menu bar. */
  static void menu(String title, String item) {
    MenuItem found =
        Screen.await(
            "the enabled menu item " + item,
            () ->
                menuItems(title).stream()
                    .filter(
                        each ->
                            Screen.plain(each.getText()).replace("...", "…").equals(item)
                                && each.isEnabled())
                    .findFirst());
    act(() -> found.notifyListeners(SWT.Selection, new Event()));
  }

  /** The items of a menu as they are when it opens. For the display's thread. */
  static List<MenuItem> menuItems(String title) {
    Menu bar = Screen.front().getMenuBar();
    if (bar == null) {
      return List.of();
    }
    Menu menu =
        Arrays.stream(bar.getItems())
            .filter(each -> Screen.plain(each.getText()).equals(title))
            .findFirst()
            .orElseThrow()
            .getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items = List.of(menu.getItems());
    menu.notifyListeners(SWT.Hide, new Event());
    return items;
  }

  static void press(String text) {
    Button button =
        Screen.find(
            Button.class,
            "the enabled button " + text,
            each -> Screen.plain(each.getText()).equals(text) && each.isEnabled());
    act(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  /** Ticks or clears a check box. */
  static void toggle(String text) {
    Button box =
        Screen.find(
            Button.class, "the box " + text, each -> Screen.plain(each.getText()).equals(text));
    act(() -> box.setSelection(!box.getSelection()));
    press(text);
  }

  /** Clicks an item of a tool bar, by its text or else the start of its tool tip. */
  static void tool(String text) {
    ToolItem item =
        Screen.await(
            "the enabled tool " + text,
            () ->
                Screen.all(ToolBar.class)
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(
                        each ->
                            each.getText().isEmpty()
                                ? String.valueOf(each.getToolTipText()).startsWith(text)
                                : each.getText().equals(text))
                    .filter(ToolItem::isEnabled)
                    .findFirst());
    act(
        () -> {
          item.setSelection(!item.getSelection());
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void link(String text) {
    Link link = Screen.find(Link.class, "the link " + text, each -> each.getText().contains(text));
    act(() -> link.notifyListeners(SWT.Selection, new Event()));
  }

  /** Replaces the text of the field after a label. */
  static void type(String label, String text) {
    enter(Screen.labelled(Text.class, label), text);
  }

  /** Replaces the text of a field that shows this hint while it is empty. */
  static void typeAtHint(String hint, String text) {
    enter(
        Screen.find(Text.class, "the field " + hint, each -> each.getMessage().startsWith(hint)),
        text);
  }

  private static void enter(Text field, String text) {
    act(
        () -> {
          field.setText(text);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Chooses an entry of whichever drop-down list offers it. */
  static void choose(String entry) {
    Combo combo =
        Screen.find(Combo.class, "a list with " + entry, each -> each.indexOf(entry) >= 0);
    act(
        () -> {
          combo.select(combo.indexOf(entry));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void tab(String title) {
    Screen.await("the tab " + title, () -> tabTitled(title));
    act(
        () -> {
          // Tabs take new titles as results come, so the one found before may be another by now.
          CTabItem tab = tabTitled(title).orElseThrow();
          tab.getParent().setSelection(tab);
          tab.getParent().notifyListeners(SWT.Selection, eventOn(tab));
        });
  }

  private static Optional<CTabItem> tabTitled(String title) {
    return Screen.all(CTabFolder.class)
        .flatMap(folder -> Arrays.stream(folder.getItems()))
        .filter(each -> Screen.plain(each.getText()).equals(title))
        .findFirst();
  }

  /** Selects the row that starts with a text, in the table with a column of this title. */
  static void select(String column, String start) {
    Table table = Screen.table(column);
    TableItem row = row(table, start);
    act(
        () -> {
          table.setSelection(row);
          table.notifyListeners(SWT.Selection, eventOn(row));
        });
  }

  /** Selects several such rows, as with the control key. */
  static void selectAll(String column, String... starts) {
    Table table = Screen.table(column);
    TableItem[] rows =
        Arrays.stream(starts).map(start -> row(table, start)).toArray(TableItem[]::new);
    act(
        () -> {
          table.setSelection(rows);
          table.notifyListeners(SWT.Selection, eventOn(rows[0]));
        });
  }

  /** Chooses an item of a control's context menu. */
  static void contextMenu(Control control, String text) {
    act(
        () -> {
          Menu menu = control.getMenu();
          menu.notifyListeners(SWT.Show, new Event());
          Arrays.stream(menu.getItems())
              .filter(item -> Screen.plain(item.getText()).equals(text) && item.isEnabled())
              .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
          menu.notifyListeners(SWT.Hide, new Event());
        });
  }

  /** Chooses the radio button whose text starts so. */
  static void pick(String start) {
    Button button =
        Screen.find(Button.class, "the choice " + start, each -> each.getText().startsWith(start));
    act(
        () -> {
          button.setSelection(true);
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Double-clicks such a row. */
  static void open(String column, String start) {
    select(column, start);
    Table table = Screen.table(column);
    TableItem row = row(table, start);
    act(() -> table.notifyListeners(SWT.DefaultSelection, eventOn(row)));
  }

  /** Ticks or clears such a row. */
  static void tick(String column, String start) {
    TableItem row = row(Screen.table(column), start);
    Event event = eventOn(row);
    event.detail = SWT.CHECK;
    act(
        () -> {
          row.setChecked(!row.getChecked());
          row.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  private static TableItem row(Table table, String start) {
    return Screen.await(
        "the row " + start,
        () ->
            Arrays.stream(table.getItems())
                .filter(each -> each.getText().startsWith(start))
                .findFirst());
  }

  /** Selects the explorer's row that starts with a text. */
  static TreeItem selectInTree(String start) {
    TreeItem row =
        Screen.await(
            "the item " + start,
            () -> Screen.treeRows().filter(each -> each.getText().startsWith(start)).findFirst());
    act(
        () -> {
          Parts.page().activate(Parts.page().findView(ExplorerView.ID));
          row.getParent().setSelection(row);
          row.getParent().notifyListeners(SWT.Selection, eventOn(row));
        });
    return row;
  }

  static void openInTree(String start) {
    TreeItem row = selectInTree(start);
    act(() -> row.getParent().notifyListeners(SWT.DefaultSelection, eventOn(row)));
  }

  private static Event eventOn(Widget item) {
    Event event = new Event();
    event.item = item;
    return event;
  }

  /** The control in sight whose class has this name, such as the photograph's canvas. */
  static Control surface(String className) {
    return Screen.find(
        Control.class, className, each -> each.getClass().getSimpleName().equals(className));
  }

  /**
   * Presses the left button at parts of a control's width and height, and lets go further right.
   */
  static void drag(Control control, double fromX, double toX, double y) {
    act(
        () -> {
          mouse(control, SWT.MouseDown, fromX, y);
          mouse(control, SWT.MouseMove, toX, y);
          mouse(control, SWT.MouseUp, toX, y);
        });
  }

  static void click(Control control, double x, double y) {
    drag(control, x, x, y);
  }

  static void doubleClick(Control control, double x, double y) {
    click(control, x, y);
    act(() -> mouse(control, SWT.MouseDoubleClick, x, y));
  }

  private static void mouse(Control control, int type, double x, double y) {
    Event event = new Event();
    event.button = 1;
    event.count = type == SWT.MouseDoubleClick ? 2 : 1;
    event.x = (int) (x * control.getSize().x);
    event.y = (int) (y * control.getSize().y);
    control.notifyListeners(type, event);
  }

  /**
   * Closes dialogs, editors and campaigns without saving, and forgets recipes, so that the next
   * test starts afresh.
   */
  static void tidyUp() {
    while (Screen.get(() -> Screen.front().getParent() != null)) {
      act(() -> Screen.front().close());
    }
    act(() -> Parts.page().closeAllEditors(false));
    for (OpenCampaign campaign : Screen.get(Campaigns::all)) {
      boolean asks = Screen.get(campaign::hasUnsavedEdits);
      act(() -> Campaigns.close(campaign));
      if (asks) {
        press("Don't Save");
      }
    }
    Screen.see("No campaign is open");
    File[] recipes =
        Platform.getStateLocation(FrameworkUtil.getBundle(Opener.class))
            .append("recipes")
            .toFile()
            .listFiles();
    Stream.ofNullable(recipes).flatMap(Arrays::stream).forEach(File::delete);
  }
}
