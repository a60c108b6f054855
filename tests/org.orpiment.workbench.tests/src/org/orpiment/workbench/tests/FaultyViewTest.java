package org.orpiment.workbench.tests;

import static org.orpiment.workbench.tests.Screen.see;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in's view that throws. It is declared in fragment.xml, so it goes by its host's id. */
class FaultyViewTest {
  private static final String BLAME = "Plug-in org.orpiment.workbench failed (java.lang.";

  @TempDir Path folder;

  @AfterEach
  void tidyUp() {
    User.tidyUp();
  }

  private void open(String name) throws IOException {
    String text = Files.readString(User.example("mixture.csv")).replace(",Intensity", "," + name);
    User.drop(Files.writeString(folder.resolve("paint.csv"), text));
  }

  private void failsAlone(String name, String fault) throws IOException {
    open(name);
    see("Mixture of 3 materials");
    User.tab("Faulty");
    see(BLAME + fault);
    Screen.seeNo("Half built");
    Screen.awaitNoDialog();
    User.tab("Stack");
    Screen.plotWith("Residual");
    see("Mixture of 3 materials");
  }

  @Test
  void onCreation() throws IOException {
    failsAlone("fail at create", "IllegalStateException: broken create");
  }

  @Test
  void onShowing() throws IOException {
    failsAlone("fail at show", "IllegalStateException: broken show");
  }

  @Test
  void withAnError() throws IOException {
    failsAlone("fail at an assertion", "AssertionError: broken promise");
  }

  @Test
  void onBeingAskedItLosesItsTab() throws IOException {
    open("fail at canShow");
    see(BLAME + "IllegalStateException: broken canShow");
    User.press("Close");
    see("Mixture of 3 materials");
    Screen.seeNo("[Faulty]");
  }
}
