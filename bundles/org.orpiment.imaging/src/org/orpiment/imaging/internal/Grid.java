package org.orpiment.imaging.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.model.Picture.Extent;
import org.orpiment.model.Position;
import org.orpiment.model.SpectrumSet;

/** Says which spectrum lies where in a picture: a raster of cells, with y running downwards. */
public final class Grid {
  /** Marks a place where nothing was measured. */
  public static final int EMPTY = -1;

  private final int columns;
  private final int[] cells;
  private final Extent extent;
  private final boolean scaled;
  private final List<String> notes;

  Grid(int columns, int[] cells, Extent extent, boolean scaled, List<String> notes) {
    this.columns = columns;
    this.cells = cells;
    this.extent = extent;
    this.scaled = scaled;
    this.notes = List.copyOf(notes);
  }

  /** The plainest picture of a set: an area as it lies, and a line or a series as a strip. */
  public static Grid of(SpectrumSet set) {
    return new Placement(set).plain();
  }

  /** The set where it lies on the stage, unless several of its spectra share a place there. */
  public static Optional<Grid> onStage(SpectrumSet set) {
    return new Placement(set).onStage();
  }

  /** Whether a set has several spectra and says where they were measured. */
  public static boolean isMap(SpectrumSet set) {
    Optional<Position> first = set.position(0);
    return first.isPresent()
        && IntStream.range(1, set.size()).anyMatch(i -> !set.position(i).equals(first));
  }

  Grid noting(String note) {
    return new Grid(
        columns, cells, extent, scaled, Stream.concat(Stream.of(note), notes.stream()).toList());
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return cells.length / columns;
  }

  /** What the cells cover. */
  public Extent extent() {
    return extent;
  }

  /** Whether horizontal lengths are in µm, so that a scale bar means something. */
  public boolean isScaled() {
    return scaled;
  }

  /** How to read the picture, where it is not simply the sample seen from above. */
  public List<String> notes() {
    return notes;
  }

  /** The column at a position; it may lie outside the grid. */
  public int column(double x) {
    return (int) Math.floor((x - extent.left()) / extent.width() * columns);
  }

  /** The row at a position; it may lie outside the grid. */
  public int row(double y) {
    return (int) Math.floor((y - extent.top()) / extent.height() * rows());
  }

  /** The spectrum in a cell, or {@link #EMPTY}. */
  public int spectrum(int column, int row) {
    return column < 0 || column >= columns || row < 0 || row >= rows()
        ? EMPTY
        : cells[row * columns + column];
  }

  /** The first cell that shows a spectrum, counted row by row; empty if others hide it. */
  public OptionalInt cellOf(int spectrum) {
    return IntStream.range(0, cells.length).filter(cell -> cells[cell] == spectrum).findFirst();
  }

  /** The spectra in a block of cells, both corners included, in file order. */
  public int[] spectra(int left, int top, int right, int bottom) {
    BitSet found = new BitSet();
    for (int row = Math.max(0, top); row <= Math.min(bottom, rows() - 1); row++) {
      for (int column = Math.max(0, left); column <= Math.min(right, columns - 1); column++) {
        if (spectrum(column, row) != EMPTY) {
          found.set(spectrum(column, row));
        }
      }
    }
    return found.stream().toArray();
  }
}
