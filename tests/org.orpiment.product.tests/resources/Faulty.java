package org.example.faulty;

import org.orpiment.report.ReportFormat;
import org.orpiment.report.Report;
import org.orpiment.mixtures.Pair;
import org.orpiment.mixtures.Criterion;
import org.orpiment.pca.Comparison;
import org.orpiment.pca.ReducedSpace;
import org.orpiment.pca.Reduction;
import org.orpiment.separation.Distortion;
import org.orpiment.io.LibraryProvider;
import org.orpiment.model.Range;
import org.orpiment.model.Axis;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.orpiment.identification.Identifier;
import org.orpiment.identification.Searcher;
import org.orpiment.io.SpectrumFormat;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;
import org.orpiment.preprocessing.SpectrumStep;
import org.orpiment.separation.Resolution;
import org.orpiment.separation.Separator;
import org.orpiment.separation.Series;
import org.orpiment.visualization.PlotVisualization;
import org.orpiment.visualization.Scene;
import org.orpiment.visualization.Visualization;

/** A plug-in whose every method throws. The test builds it with a version in its messages. */
public final class Faulty implements SpectrumFormat, SpectrumStep, Identifier, Separator, Distortion, Reduction, Criterion, LibraryProvider, ReportFormat {
  private static RuntimeException fault() {
    return new IllegalStateException("fault of VERSION");
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("faulty", "Faulty", "Throws.");
  }

  @Override
  public List<String> endings() {
    return List.of();
  }

  @Override
  public Support rate(Path file, byte[] head) {
    throw fault();
  }

  @Override
  public SpectrumSet read(Path file, Arguments arguments) {
    throw fault();
  }

  @Override
  public UnaryOperator<Spectrum> prepare(Arguments arguments) {
    return spectrum -> {
      throw fault();
    };
  }

  @Override
  public Searcher prepare(Library library, Settings settings, Progress progress) {
    throw fault();
  }

  @Override
  public Resolution separate(Series series, int count, Settings settings, Progress progress) {
    throw fault();
  }

  @Override
  public double reach(Axis axis, Arguments arguments) {
    throw fault();
  }

  @Override
  public void apply(Range range, double amount, double[] positions, double[] intensities) {
    throw fault();
  }

  @Override
  public ReducedSpace reduce(double[][] references, Arguments arguments, Progress progress) {
    throw fault();
  }

  @Override
  public List<Pair> propose(Comparison comparison, Arguments arguments) {
    throw fault();
  }

  @Override
  public Library load(Arguments arguments, Progress progress) {
    throw fault();
  }

  @Override
  public String ending() {
    return "faulty";
  }

  @Override
  public void write(Report report, Arguments arguments, OutputStream out, Progress progress) {
    throw fault();
  }

  /** Says what the workbench shows once it has an answer, and ends it. */
  public static final class Witness implements Visualization {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("witness", "Witness", "Reports on the window.");
    }

    @Override
    public boolean canShow(Scene scene) {
      scene
          .identification()
          .ifPresent(
              found -> {
                System.out.println("answer: " + found.components().get(0).name());
                PlotVisualization view = (PlotVisualization) POINT.get("slope-view");
                System.out.println("trace: " + view.plot(scene).traces().get(0).name());
                for (var shell : Display.getCurrent().getShells()) {
                  System.out.println("window: " + (shell.isVisible() ? shell.getText() : ""));
                }
                Runtime.getRuntime().halt(0);
              });
      return false;
    }

    @Override
    public Consumer<Scene> create(Composite parent) {
      throw fault();
    }
  }
}
