package org.orpiment.workbench.internal.map;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.orpiment.imaging.internal.Grid;
import org.orpiment.imaging.internal.Rendering;
import org.orpiment.model.Picture.Extent;
import org.orpiment.visualization.Ink;

/** Draws a map with a scale bar, and lets the user zoom, pan and select by mouse or keys. */
final class MapCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.25;
  private static final double DEEPEST_ZOOM = 500;

  private final Consumer<int[]> selected;
  private final IntConsumer pointed;
  private Optional<Rendering> shown = Optional.empty();
  private Optional<Image> drawn = Optional.empty();
  private double zoom = 1;
  private double centreX;
  private double centreY;

  /** The cells at two opposite corners of the selection. */
  private Point anchor = new Point(0, 0);

  private Point corner = anchor;
  private boolean selecting;
  private Optional<Point> panning = Optional.empty();

  MapCanvas(Composite parent, Consumer<int[]> selected, IntConsumer pointed) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.selected = selected;
    this.pointed = pointed;
    addListener(SWT.Paint, event -> shown.ifPresent(rendering -> paint(event.gc, rendering)));
    addListener(SWT.Resize, event -> invalidate());
    addListener(SWT.Dispose, event -> drawn.ifPresent(Image::dispose));
    addListener(SWT.MouseExit, event -> pointed.accept(Grid.EMPTY));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::release);
    on(SWT.MouseVerticalWheel, event -> zoomAt(event.x, event.y, Integer.signum(event.count)));
    on(SWT.KeyDown, this::step);
  }

  private void on(int type, Consumer<Event> listener) {
    addListener(type, event -> shown.ifPresent(rendering -> listener.accept(event)));
  }

  /** An image of colours given row by row; the caller disposes of it. */
  static Image image(Device device, int[] dots, int width) {
    ImageData data =
        new ImageData(width, dots.length / width, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, dots.length, dots, 0);
    return new Image(device, data);
  }

  /** Shows all of another map, and selects a spectrum near its middle. */
  void open(Rendering rendering) {
    show(rendering);
    fit();
    Grid grid = rendering.grid();
    int cells = grid.columns() * grid.rows();
    int middle = grid.rows() / 2 * grid.columns() + grid.columns() / 2;
    int cell =
        IntStream.range(0, cells)
            .map(i -> (middle + i) % cells)
            .filter(i -> grid.spectrum(i % grid.columns(), i / grid.columns()) != Grid.EMPTY)
            .findFirst()
            .orElse(0);
    selectCell(cell);
  }

  /** Selects a spectrum, and brings it into sight. */
  void select(int spectrum) {
    fit();
    invalidate();
    grid()
        .cellOf(spectrum)
        .ifPresentOrElse(this::selectCell, () -> selected.accept(new int[] {spectrum}));
  }

  private void selectCell(int cell) {
    anchor = new Point(cell % grid().columns(), cell / grid().columns());
    corner = anchor;
    announce();
  }

  void show(Rendering rendering) {
    shown = Optional.of(rendering);
    invalidate();
  }

  private void fit() {
    Extent all = shown.orElseThrow().extent();
    zoom = 1;
    centreX = all.left() + all.width() / 2;
    centreY = all.top() + all.height() / 2;
  }

  private void invalidate() {
    drawn.ifPresent(Image::dispose);
    drawn = Optional.empty();
    redraw();
  }

  private Grid grid() {
    return shown.orElseThrow().grid();
  }

  /** The length on the sample of one dot on the screen. */
  private double dot() {
    Extent all = shown.orElseThrow().extent();
    return Math.max(all.width() / Math.max(1, getSize().x), all.height() / Math.max(1, getSize().y))
        / zoom;
  }

  private Extent window() {
    double width = dot() * getSize().x;
    double height = dot() * getSize().y;
    return new Extent(centreX - width / 2, centreY - height / 2, width, height);
  }

  private Point cellAt(Event event) {
    return new Point(
        grid().column(window().left() + (event.x + 0.5) * dot()),
        grid().row(window().top() + (event.y + 0.5) * dot()));
  }

  private Point clamped(Point cell) {
    return new Point(
        Math.max(0, Math.min(grid().columns() - 1, cell.x)),
        Math.max(0, Math.min(grid().rows() - 1, cell.y)));
  }

  private Rectangle selection() {
    return new Rectangle(
        Math.min(anchor.x, corner.x),
        Math.min(anchor.y, corner.y),
        Math.abs(anchor.x - corner.x) + 1,
        Math.abs(anchor.y - corner.y) + 1);
  }

  /** Reports the selected spectra, if there are any. */
  private void announce() {
    Rectangle block = selection();
    int[] spectra =
        grid().spectra(block.x, block.y, block.x + block.width - 1, block.y + block.height - 1);
    if (spectra.length > 0) {
      selected.accept(spectra);
    }
  }

  private void press(Event event) {
    setFocus();
    if (event.button == 2 || event.button == 1 && (event.stateMask & SWT.SHIFT) != 0) {
      panning = Optional.of(new Point(event.x, event.y));
    } else if (event.button == 1) {
      selecting = true;
      anchor = clamped(cellAt(event));
      move(event);
    }
  }

  private void move(Event event) {
    if (panning.isPresent()) {
      centreX -= (event.x - panning.get().x) * dot();
      centreY -= (event.y - panning.get().y) * dot();
      panning = Optional.of(new Point(event.x, event.y));
      invalidate();
    } else if (selecting) {
      corner = clamped(cellAt(event));
      redraw();
    }
    Point cell = cellAt(event);
    pointed.accept(grid().spectrum(cell.x, cell.y));
  }

  private void release(Event event) {
    panning = Optional.empty();
    if (selecting) {
      selecting = false;
      announce();
    }
  }

  /** The place under the pointer stays there; zooming all the way out centres the map again. */
  private void zoomAt(int x, int y, int steps) {
    double before = dot();
    zoom = Math.max(1, Math.min(DEEPEST_ZOOM, zoom * Math.pow(ZOOM_STEP, steps)));
    centreX += (x - getSize().x / 2.0) * (before - dot());
    centreY += (y - getSize().y / 2.0) * (before - dot());
    if (zoom == 1) {
      fit();
    }
    invalidate();
  }

  /** The arrow keys move the selection, and with Shift they stretch it. */
  private void step(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (right != 0 || down != 0) {
      corner = clamped(new Point(corner.x + right, corner.y + down));
      anchor = (event.stateMask & SWT.SHIFT) == 0 ? corner : anchor;
      redraw();
      announce();
    }
  }

  private void paint(GC gc, Rendering rendering) {
    Point size = getSize();
    if (size.x < 1 || size.y < 1) {
      return;
    }
    if (drawn.isEmpty()) {
      Color paper = Ink.PAPER.on(this);
      int colour = paper.getRed() << 16 | paper.getGreen() << 8 | paper.getBlue();
      drawn =
          Optional.of(
              image(getDisplay(), rendering.dots(window(), size.x, size.y, colour), size.x));
    }
    gc.drawImage(drawn.orElseThrow(), 0, 0);
    paintSelection(gc);
    if (grid().isScaled()) {
      paintScaleBar(gc);
    }
  }

  /** White within black, so that it shows on every colour. */
  private void paintSelection(GC gc) {
    Extent map = grid().extent();
    Rectangle block = selection();
    double wide = map.width() / grid().columns() / dot();
    double high = map.height() / grid().rows() / dot();
    int left = (int) Math.round((map.left() - window().left()) / dot() + block.x * wide);
    int top = (int) Math.round((map.top() - window().top()) / dot() + block.y * high);
    for (int outset = 0; outset < 3; outset++) {
      gc.setForeground(
          getDisplay().getSystemColor(outset == 1 ? SWT.COLOR_WHITE : SWT.COLOR_BLACK));
      gc.drawRectangle(
          left - outset,
          top - outset,
          (int) (block.width * wide) + 2 * outset,
          (int) (block.height * high) + 2 * outset);
    }
  }

  private void paintScaleBar(GC gc) {
    double length = Rendering.barLength(window().width() / 4);
    String label = Rendering.barLabel(length);
    Point text = gc.textExtent(label);
    int bar = (int) Math.round(length / dot());
    int top = getSize().y - text.y - 10;
    gc.setBackground(Ink.PAPER.on(this));
    gc.fillRectangle(6, top, bar + text.x + 18, text.y + 4);
    gc.setForeground(Ink.MAIN.on(this));
    gc.drawText(label, bar + 18, top + 2, true);
    gc.setBackground(Ink.MAIN.on(this));
    gc.fillRectangle(12, top + text.y / 2, bar, 4);
  }
}
