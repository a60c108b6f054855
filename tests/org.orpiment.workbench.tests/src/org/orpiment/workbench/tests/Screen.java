package org.orpiment.workbench.tests;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.orpiment.visualization.internal.PlotPanel;

/** Reads what the window shows. Each look-up waits until there is something to find. */
final class Screen {
  private static final long PATIENCE_MS = 1000 * Long.getLong("orpiment.patience", 120);
  private static final long POLL_MS = 40;

  private Screen() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes something on the display's thread. */
  static <T> T get(Supplier<T> work) {
    return display().syncCall(work::get);
  }

  /** Waits until a look-up on the display's thread finds something. */
  static <T> T await(String what, Supplier<Optional<T>> lookUp) {
    long deadline = System.currentTimeMillis() + PATIENCE_MS;
    while (System.currentTimeMillis() < deadline) {
      Optional<T> found = get(lookUp);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MS));
    }
    throw new AssertionError("Never saw " + what + ". The window shows:\n" + get(Screen::text));
  }

  static void awaitTrue(String what, BooleanSupplier test) {
    await(what, () -> Optional.of(test.getAsBoolean()).filter(passed -> passed));
  }

  /** The dialog in front, or else the window. */
  static Shell front() {
    return Arrays.stream(display().getShells())
        .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0)
        .filter(shell -> !(shell.getData() instanceof ProgressMonitorDialog))
        .max(Comparator.comparingInt(Screen::depth))
        .orElseThrow();
  }

  private static int depth(Control shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  static void awaitDialog(String title) {
    awaitTrue("the dialog " + title, () -> front().getText().equals(title));
  }

  static void awaitNoDialog() {
    awaitTrue("the window without a dialog", () -> front().getParent() == null);
  }

  /** The visible controls of a type in the dialog or window in front. */
  static <C extends Control> Stream<C> all(Class<C> type) {
    return within(front()).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Control> within(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    }
    Stream<Control> children =
        control instanceof Composite composite
            ? Arrays.stream(composite.getChildren())
            : Stream.empty();
    return Stream.concat(Stream.of(control), children.flatMap(Screen::within));
  }

  static <C extends Control> C find(Class<C> type, String what, Predicate<C> test) {
    return await(what, () -> all(type).filter(test).findFirst());
  }

  /** The text of a label, button or menu item as the user reads it. */
  static String plain(String label) {
    return Action.removeMnemonics(label).replaceFirst("\t.*", "").strip();
  }

  /** The first control of a type after the label with this text. */
  static <C extends Control> C labelled(Class<C> type, String label) {
    return await(
        "the field " + label,
        () ->
            all(Control.class)
                .dropWhile(
                    each -> !(each instanceof Label text && plain(text.getText()).equals(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
  }

  /** The table with a column of this title. */
  static Table table(String column) {
    return find(
        Table.class,
        "a table of " + column,
        each ->
            Arrays.stream(each.getColumns()).anyMatch(header -> header.getText().equals(column)));
  }

  /** A table's rows, each with its cells joined by bars. For the display's thread. */
  static List<String> rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  /** The rows of the tree that are in sight. For the display's thread. */
  static Stream<TreeItem> treeRows() {
    return all(Tree.class)
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .flatMap(Screen::expanded);
  }

  private static Stream<TreeItem> expanded(TreeItem item) {
    return Stream.concat(
        Stream.of(item),
        item.getExpanded()
            ? Arrays.stream(item.getItems()).flatMap(Screen::expanded)
            : Stream.empty());
  }

  /** All that can be read in the dialog or window in front. For the display's thread. */
  static String text() {
    return Stream.of(
            Stream.of(front().getText()),
            treeRows().map(Item::getText),
            all(Control.class).flatMap(Screen::textOf))
        .flatMap(lines -> lines)
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private static Stream<String> textOf(Control control) {
    if (control instanceof Table table) {
      return rows(table).stream();
    } else if (control instanceof CTabFolder folder) {
      return Arrays.stream(folder.getItems()).map(tab -> "[" + plain(tab.getText()) + "]");
    } else if (control instanceof Label label) {
      return Stream.of(label.getText().replace("&&", "&"));
    } else if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    } else if (control instanceof Link link) {
      return Stream.of(link.getText());
    }
    return control instanceof Text text ? Stream.of(text.getText()) : Stream.empty();
  }

  /** Waits until the text is in sight. Tabs are written in square brackets. */
  static void see(String text) {
    awaitTrue("'" + text + "'", () -> text().contains(text));
  }

  /** Waits until a line in sight matches a regular expression as a whole. */
  static void seeLine(String pattern) {
    awaitTrue(
        "a line like '" + pattern + "'",
        () -> text().lines().anyMatch(line -> line.matches(pattern)));
  }

  static void seeNo(String text) {
    awaitTrue("the end of '" + text + "'", () -> !text().contains(text));
  }

  /** The plot in sight, once it has a trace of this name. */
  static PlotPanel plotWith(String trace) {
    return find(
        PlotPanel.class,
        "a plot of " + trace,
        panel -> panel.plot().traces().stream().anyMatch(each -> each.name().equals(trace)));
  }
}
