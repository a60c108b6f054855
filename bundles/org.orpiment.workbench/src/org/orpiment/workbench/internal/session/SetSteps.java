package org.orpiment.workbench.internal.session;

import java.util.List;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Arguments;
import org.orpiment.preprocessing.MeasurementStep;
import org.orpiment.preprocessing.SpectrumStep;
import org.orpiment.preprocessing.Step;

/** Tells the steps that work on several spectra; a campaign's recipe gets one at a time. */
public final class SetSteps {
  private SetSteps() {}

  public static boolean needsSeveral(Step step) {
    return !(step instanceof SpectrumStep || step instanceof MeasurementStep);
  }

  /** Whether a step makes one spectrum of two. */
  public static boolean merges(Step step) {
    Spectrum any =
        Spectrum.of(new double[] {1, 2, 3}, new double[] {1, 2, 1}, AxisUnit.RAMAN_SHIFT);
    try {
      return needsSeveral(step)
          && step.apply(SpectrumSet.of(List.of(any, any)), Arguments.defaults(step), Progress.NONE)
                  .size()
              == 1;
    } catch (RuntimeException | LinkageError e) {
      // A step may well refuse so little, and a plug-in's fault shows where the step is used.
      return false;
    }
  }
}
