package org.orpiment.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orpiment.workbench.tests.Screen.see;
import static org.orpiment.workbench.tests.Screen.seeLine;

import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.orpiment.io.Libraries;
import org.orpiment.visualization.Mark;
import org.orpiment.visualization.Trace;
import org.orpiment.visualization.internal.PlotPanel;

/** The PC space tab, on the simulated mixture. */
class SpaceViewTest {
  @AfterEach
  void tidyUp() {
    User.tidyUp();
  }

  private static Trace trace(String name) {
    PlotPanel panel = Screen.plotWith(name);
    return Screen.get(
        () ->
            panel.plot().traces().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void offersAMethodAndRunsItBesideTheAnswer() {
    User.drop(User.example("mixture.csv"));
    see("Mixture of 3 materials");
    User.tab("PC space");
    see("comes without a reduced space");
    User.press("Run Principal components");
    see("run beside the answer");
    seeLine("Squared cosine: [01]\\.\\d{3}");
    see("Mixture of 3 materials");
    assertEquals(
        Libraries.starter().materials().stream().mapToInt(each -> each.references().size()).sum(),
        trace("Library").size());
    assertEquals(1, trace("Built mixture").size());

    Combo up = Screen.labelled(Combo.class, "Up");
    String first = Screen.get(() -> up.getItem(0));
    User.choose(first);
    Screen.find(
        PlotPanel.class,
        "the first component across",
        panel -> panel.plot().xTitle().equals(first));

    User.choose("Variance explained");
    Trace together = trace("Together");
    assertEquals(100, together.y(together.size() - 1), 0.1);
  }

  @Test
  void theMethodsOwnSpaceShowsTheTablesDistanceAndTheRadii() {
    User.drop(User.example("mixture.csv"));
    see("Mixture of 3 materials");
    User.choose("Principal components");
    User.tab("PC space");
    User.choose("True distances");
    User.select("Nearest", "Ultramarine");
    PlotPanel panel =
        Screen.find(
            PlotPanel.class,
            "the plane of ultramarine",
            each -> each.plot().xTitle().contains("Ultramarine"));
    Table table = Screen.table("Nearest");
    double listed = Double.parseDouble(Screen.get(() -> table.getSelection()[0].getText(1)));
    assertEquals(listed, trace("Nearest").x(0) - trace("Unknown").x(0), 0.006);
    assertEquals(
        3L,
        Screen.get(
            () ->
                panel.plot().marks().stream()
                    .filter(mark -> mark.kind() == Mark.Kind.RING)
                    .count()));
    Screen.seeNo("run beside the answer");
  }
}
