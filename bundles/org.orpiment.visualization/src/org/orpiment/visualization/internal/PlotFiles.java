package org.orpiment.visualization.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.orpiment.io.internal.shared.AtomicFiles;
import org.orpiment.io.internal.shared.CsvWriter;
import org.orpiment.model.InputException;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** Writes a plot as PNG, SVG or CSV. */
final class PlotFiles {
  private static final int PNG_SCALE = 2;

  private PlotFiles() {}

  static void write(Plot plot, Viewport view, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      SvgSurface svg = new SvgSurface(Figure.WIDTH, Figure.HEIGHT);
      Figure.draw(plot, view, svg);
      AtomicFiles.writeText(file, svg.finish());
    } else if (name.endsWith(".png")) {
      ImageLoader png = new ImageLoader();
      png.data = new ImageData[] {picture(plot, view)};
      AtomicFiles.write(file, out -> png.save(out, SWT.IMAGE_PNG));
    } else if (name.endsWith(".csv")) {
      AtomicFiles.write(file, out -> table(plot, new CsvWriter(out)));
    } else {
      throw new InputException(
              "a plot cannot be saved under this ending", "End the name in .png, .svg or .csv.")
          .in(file.toString());
    }
  }

  private static ImageData picture(Plot plot, Viewport view) {
    Display display = Display.getCurrent();
    Image image = new Image(display, PNG_SCALE * Figure.WIDTH, PNG_SCALE * Figure.HEIGHT);
    GC gc = new GC(image);
    Transform scale = new Transform(display);
    try {
      gc.setBackground(Ink.PAPER.shade(false));
      gc.fillRectangle(image.getBounds());
      scale.scale(PNG_SCALE, PNG_SCALE);
      gc.setTransform(scale);
      Figure.draw(plot, view, new GcSurface(gc, false));
      return image.getImageData();
    } finally {
      scale.dispose();
      gc.dispose();
      image.dispose();
    }
  }

  /** A column for each trace, after a column of positions wherever those change. */
  private static void table(Plot plot, CsvWriter csv) {
    List<double[]> columns = new ArrayList<>();
    double[] positions = {};
    for (Trace trace : plot.traces()) {
      double[] x = IntStream.range(0, trace.size()).mapToDouble(trace::x).toArray();
      if (!Arrays.equals(x, positions)) {
        positions = x;
        csv.text(plot.xTitle());
        columns.add(x);
      }
      csv.text(trace.name().isEmpty() ? plot.yTitle() : trace.name());
      columns.add(IntStream.range(0, trace.size()).mapToDouble(trace::y).toArray());
    }
    csv.endRow();
    int rows = columns.stream().mapToInt(column -> column.length).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      for (double[] column : columns) {
        csv.number(row < column.length ? column[row] : Double.NaN);
      }
      csv.endRow();
    }
    csv.flush();
  }
}
