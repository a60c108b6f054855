package org.orpiment.workbench.internal.series;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.separation.Separation;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.internal.PlotPanel;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.LatestJob;

/** How badly each spectrum is fitted, and beside that one spectrum with its fit and residual. */
final class ResidualsPage {
  private final Composite page;
  private final Spinner number;
  private final Label about;
  private final PlotPanel misfits;
  private final PlotPanel fit;
  private final LatestJob job;
  private Optional<Separation> shown = Optional.empty();

  ResidualsPage(Composite parent) {
    page = Controls.grid(parent, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(8, 8, 6, 0).applyTo(page);
    job = new LatestJob("Fitting a spectrum", page);
    Controls.label(page, "Spectrum");
    number = new Spinner(page, SWT.BORDER);
    number.addListener(SWT.Selection, event -> turnTo(number.getSelection()));
    about = Controls.hint(page, "");
    SashForm sash = Controls.span(Controls.fill(new SashForm(page, SWT.HORIZONTAL)), 3);
    misfits = new PlotPanel(sash);
    misfits.addClickListener((x, y) -> turnTo((int) Math.round(x)));
    fit = new PlotPanel(sash);
    sash.setWeights(38, 62);
  }

  Control control() {
    return page;
  }

  /** Starts at the spectrum that is fitted worst. */
  void show(Optional<Separation> separation) {
    shown = separation;
    job.cancel();
    number.setEnabled(separation.isPresent());
    misfits.show(separation.map(SeparationPlots::misfits).orElse(Plot.EMPTY));
    fit.show(Plot.EMPTY);
    separation.ifPresent(
        found -> {
          number.setValues(1, 1, found.size(), 0, 1, 10);
          turnTo(
              1
                  + IntStream.range(0, found.size())
                      .reduce((a, b) -> found.misfit(b) > found.misfit(a) ? b : a)
                      .orElse(0));
        });
  }

  private void turnTo(int wanted) {
    shown.ifPresent(
        found -> {
          int index = Math.max(1, Math.min(found.size(), wanted)) - 1;
          if (number.getSelection() != index + 1) {
            number.setSelection(index + 1);
          }
          Controls.setMessage(
              about,
              "of "
                  + found.size()
                  + ": misfit "
                  + Numbers.percent(found.misfit(index))
                  + ". Click a point to see its spectrum.");
          page.layout(true, true);
          job.start(
              progress -> SeparationPlots.fit(found, index),
              fit::show,
              message -> Controls.setMessage(about, message));
        });
  }
}
