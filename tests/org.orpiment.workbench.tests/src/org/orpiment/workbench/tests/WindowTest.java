package org.orpiment.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.model.internal.shared.Product;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.LibraryShelf;

/** The window itself: its welcome page, preferences and libraries. */
class WindowTest {
  @TempDir Path folder;

  @AfterEach
  void tidyUp() {
    User.tidyUp();
  }

  @Test
  void theWelcomePageOffersTheFirstStepsAndRecentFiles() {
    User.drop(User.example("single.csv"));
    Screen.see("One material");
    User.menu("File", "Close Editor");
    User.menu("Help", "Welcome");
    Stream.of("Identify a file", "Open the example campaign", "New campaign", "Add a library")
        .forEach(Screen::see);
    User.link("single.csv");
    Screen.see("One material");
  }

  @Test
  void eachToolOfTheWindowIsThereOnceAlsoAfterAReset() {
    User.menu("Window", "Reset Layout");
    List<String> tools =
        Screen.get(
            () ->
                Screen.all(ToolBar.class)
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .map(ToolItem::getText)
                    .toList());
    Stream.of("Open", "Import", "Libraries")
        .forEach(name -> assertEquals(1, Collections.frequency(tools, name), name));
  }

  @Test
  void theAboutBoxNamesTheVersion() {
    User.menu("Help", "About Orpiment");
    Screen.see("Orpiment " + Product.version());
  }

  @Test
  void thePlotFollowsTheTheme() {
    User.drop(User.example("single.csv"));
    Control area = User.surface("PlotArea");
    for (String theme : List.of("Dark", "Light")) {
      User.menu("Edit", "Preferences…");
      User.choose(theme);
      User.press("Apply and Close");
      Screen.awaitNoDialog();
      Screen.awaitTrue(
          "a plot on " + theme,
          () ->
              Screen.all(Control.class)
                  .filter(area.getClass()::isInstance)
                  .anyMatch(
                      each -> each.getBackground().equals(Ink.PAPER.shade(theme.equals("Dark")))));
    }
  }

  @Test
  void anotherLibraryGivesItsOwnNames() throws IOException {
    Files.copy(
        User.example("single.csv"),
        Files.createDirectory(folder.resolve("Our own sample")).resolve("a.csv"));
    String source = Screen.get(() -> LibraryShelf.add(folder));
    try {
      User.drop(User.example("single.csv"));
      Screen.see("One material");
      User.press("Starter library");
      User.tick("Where", "Starter library");
      User.press("Use These");
      Screen.see("No library is ticked");
      User.tick("Where", folder.getFileName().toString().substring(0, 8));
      User.press("Use These");
      Screen.seeLine("Our own sample\\|>?\\d+%\\|100%.*");
    } finally {
      Screen.display().syncExec(() -> LibraryShelf.remove(source));
    }
  }
}
