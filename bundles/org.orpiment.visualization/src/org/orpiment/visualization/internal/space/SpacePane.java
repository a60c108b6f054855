package org.orpiment.visualization.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.pca.Match;
import org.orpiment.pca.internal.SpaceDetails;
import org.orpiment.visualization.internal.PlotPanel;

/** The plot of a reduced space, with its controls and the distances in all dimensions. */
final class SpacePane {
  private static final int WHOLE = 0;
  private static final int PLANE = 2;
  private static final int VARIANCE = 3;
  private static final int SIDE_WIDTH = 280;
  private static final int MOST_ROWS = 30;

  private final Composite body;
  private final Combo mode;
  private final Combo across;
  private final Combo up;
  private final Button widest;
  private final Button radii;
  private final PlotPanel panel;
  private final Label facts;
  private final Table table;
  private Optional<SpacePlots> plots = Optional.empty();
  private String selected = "";
  private String remark = "";
  private boolean axesChosen;

  SpacePane(Composite parent, Consumer<String> select) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(body);
    Composite bar = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar);
    mode = combo(bar);
    mode.setItems("Whole library", "Nearest materials", "True distances", "Variance explained");
    mode.select(WHOLE);
    mode.setToolTipText(
        "True distances shows the plane through the unknown, the selected material and the built mixture.\nOn principal axes, points look nearer than they are.");
    new Label(bar, SWT.NONE).setText("Across");
    across = combo(bar);
    new Label(bar, SWT.NONE).setText("Up");
    up = combo(bar);
    widest = new Button(bar, SWT.PUSH);
    widest.setText("Best Axes");
    widest.setToolTipText("The axes along which the unknown and its nearest materials differ most");
    widest.addListener(SWT.Selection, event -> plots.ifPresent(this::chooseWidest));
    radii = new Button(bar, SWT.CHECK);
    radii.setText("Radii");
    radii.setToolTipText(
        "The reach of the identification criteria around the selected material.\nThey hold in all dimensions: a point inside a circle here may lie outside in another view.");
    radii.setSelection(true);
    radii.addListener(SWT.Selection, event -> refresh());
    panel = new PlotPanel(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(panel);
    panel.addClickListener(
        (x, y) ->
            plots
                .filter(each -> mode.getSelectionIndex() != VARIANCE)
                .ifPresent(each -> select.accept(sight(each).materialAt(x, y))));
    Composite side = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(side);
    GridDataFactory.fillDefaults().hint(SIDE_WIDTH, 100).applyTo(side);
    facts = new Label(side, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(SIDE_WIDTH, SWT.DEFAULT).applyTo(facts);
    table = distances(side);
    table.addListener(SWT.Selection, event -> select.accept(((TableItem) event.item).getText()));
  }

  private Combo combo(Composite bar) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(bar.getChildren().length == 1 ? 130 : 100, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          axesChosen |= combo != mode;
          refresh();
          panel.resetZoom();
        });
    return combo;
  }

  private static Table distances(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(frame);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    Table made = new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION);
    made.setHeaderVisible(true);
    String[] titles = {"Nearest", "Distance", "RF"};
    String[] tips = {
      "The materials nearest to the unknown",
      "In all dimensions",
      "The Reliability Factor of a material that meets a criterion"
    };
    int[] weights = {10, 5, 3};
    for (int i = 0; i < titles.length; i++) {
      TableColumn column = new TableColumn(made, i == 0 ? SWT.LEFT : SWT.RIGHT);
      column.setText(titles[i]);
      column.setToolTipText(tips[i]);
      layout.setColumnData(column, new ColumnWeightData(weights[i]));
    }
    return made;
  }

  Control control() {
    return body;
  }

  void show(SpaceDetails details, String origin) {
    SpacePlots next = new SpacePlots(details);
    plots = Optional.of(next);
    remark = origin;
    offerAxes(across, next, 0);
    offerAxes(up, next, 1);
    if (!axesChosen) {
      selectWidest(next);
    }
    table.removeAll();
    for (Match match : details.matches().stream().limit(MOST_ROWS).toList()) {
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                match.material(),
                Numbers.format("%.2f", match.distance()),
                match.candidate() ? Numbers.confidence(match.reliability()) : ""
              });
    }
    refresh();
  }

  private static void offerAxes(Combo combo, SpacePlots space, int usual) {
    int chosen = combo.getSelectionIndex() < 0 ? usual : combo.getSelectionIndex();
    combo.setItems(
        IntStream.range(0, space.dimension()).mapToObj(space::title).toArray(String[]::new));
    combo.select(Math.min(chosen, space.dimension() - 1));
  }

  void select(String material) {
    if (!material.equals(selected)) {
      selected = material;
      refresh();
    }
  }

  private void chooseWidest(SpacePlots space) {
    axesChosen = false;
    selectWidest(space);
    refresh();
    panel.resetZoom();
  }

  private void selectWidest(SpacePlots space) {
    List<Integer> axes = space.widestAxes();
    across.select(axes.get(0));
    up.select(axes.get(axes.size() - 1));
  }

  private void refresh() {
    if (plots.isEmpty()) {
      return;
    }
    SpacePlots space = plots.get();
    boolean scores = mode.getSelectionIndex() != VARIANCE;
    boolean onAxes = mode.getSelectionIndex() < PLANE;
    List.of(across, up, widest).forEach(control -> control.setEnabled(onAxes));
    radii.setEnabled(scores);
    Match match = space.matchOf(selected);
    table.setSelection(space.details().matches().indexOf(match));
    facts.setText(LegacyActionTools.escapeMnemonics(describe(space, match)));
    panel.show(
        scores ? space.scores(sight(space), radii.getSelection(), onAxes) : space.variance());
    body.layout(true, true);
  }

  private SpacePlots.Sight sight(SpacePlots space) {
    return mode.getSelectionIndex() == PLANE
        ? space.inPlane(selected)
        : space.onAxes(
            across.getSelectionIndex(),
            up.getSelectionIndex(),
            selected,
            mode.getSelectionIndex() == WHOLE);
  }

  private String describe(SpacePlots space, Match match) {
    SpaceDetails details = space.details();
    return (remark
            + Numbers.format(
                "\nSquared cosine: %.3f\nVariance: %.1f%% in %d dimensions\nRadii: 1st %.2f, 2nd %.2f",
                details.squaredCosine(),
                100 * Arrays.stream(details.varianceExplained()).sum(),
                space.dimension(),
                details.libraryRadius(),
                space.pointOf(match).radius()))
        .strip();
  }
}
