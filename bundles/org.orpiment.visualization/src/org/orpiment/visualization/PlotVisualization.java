package org.orpiment.visualization;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.orpiment.visualization.internal.PlotPanel;

/** A visualization that is one plot, with zoom, cursor read-out and export. */
public interface PlotVisualization extends Visualization {
  /** The plot of a scene that it can show. Called on the display's thread, so it must be quick. */
  Plot plot(Scene scene);

  @Override
  default Consumer<Scene> create(Composite parent) {
    PlotPanel panel = new PlotPanel(parent);
    return scene -> panel.show(plot(scene));
  }
}
