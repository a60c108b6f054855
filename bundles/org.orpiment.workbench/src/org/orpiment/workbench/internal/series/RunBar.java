package org.orpiment.workbench.internal.series;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.orpiment.model.Progress;
import org.orpiment.model.internal.shared.Texts;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.LatestJob;

/** A line that says how an editor's work stands, with a progress bar and a way to cancel it. */
public final class RunBar {
  private static final int TICKS = 1000;
  private static final long PAUSE_NANOS = 150_000_000;

  private final Label status;
  private final ProgressBar bar;
  private final Button cancel;
  private final Button again;
  private final Label problem;
  private final LatestJob job;
  private Runnable last = () -> {};
  private int run;

  RunBar(Composite parent, String name) {
    Composite row = Controls.grid(parent, 4);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 2).spacing(8, 2).applyTo(row);
    status = Controls.hint(row, "");
    bar = new ProgressBar(row, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    job = new LatestJob(name, row);
    cancel =
        Controls.button(
            row,
            "Cancel",
            () -> {
              job.cancel();
              say("Cancelled.");
            });
    again = Controls.button(row, "", () -> last.run());
    Controls.setShown(again, false);
    problem = Controls.span(Controls.problem(row), 4);
    say("");
  }

  /** Starts work in place of any that is running. Its result arrives on the display's thread. */
  public <T> void start(String doing, Function<Progress, T> work, Consumer<T> done) {
    last = () -> start(doing, work, done);
    Controls.setShown(again, false);
    say(doing + "…");
    bar.setSelection(0);
    showControls(true);
    int mine = run;
    job.start(
        progress -> work.apply(followed(progress, mine)),
        (T result) -> {
          say("");
          done.accept(result);
        },
        message -> {
          say("");
          Controls.setMessage(problem, Texts.capital(message));
          status.getParent().getParent().layout(true, true);
        });
  }

  /** Shows a button that repeats the last work, until any is started. */
  void offerAgain(String text) {
    again.setText(text);
    Controls.setShown(again, true);
  }

  /** Shows a line in place of the progress. */
  public void say(String text) {
    run++;
    Controls.setMessage(status, text);
    Controls.setMessage(problem, "");
    showControls(false);
  }

  /** Shows a line without disturbing the work, if the editor is still open. */
  public void tell(String text) {
    if (!status.isDisposed()) {
      Controls.setMessage(status, text);
      status.getParent().getParent().layout(true, true);
    }
  }

  private void showControls(boolean running) {
    Controls.setShown(bar, running);
    Controls.setShown(cancel, running);
    status.getParent().getParent().layout(true, true);
  }

  private Progress followed(Progress outer, int mine) {
    return new Progress() {
      private volatile long next = System.nanoTime();

      @Override
      public void report(String task, long done, long total) {
        outer.report(task, done, total);
        if (System.nanoTime() - next >= 0) {
          next = System.nanoTime() + PAUSE_NANOS;
          Jobs.onDisplay(() -> show(mine, task, done, total));
        }
      }

      @Override
      public boolean isCancelled() {
        return outer.isCancelled();
      }
    };
  }

  private void show(int mine, String task, long done, long total) {
    if (mine == run && !bar.isDisposed() && total > 0) {
      status.setText(Controls.literal(task + ": " + done + " of " + total));
      bar.setSelection((int) (TICKS * done / total));
    }
  }
}
