package org.orpiment.io.text.internal.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Numbers that are added row by row and then read column by column. Rows that do not fit into a
 * share of the memory go to a spool in blocks, each stored by columns.
 */
public final class Matrix {
  private static final long BLOCK_BYTES =
      Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 12);
  private static final int FIRST_CAPACITY = 4096;

  private final int width;
  private final int blockRows;
  private @Nullable Spool spool;
  private double[] block;
  private int rowsInBlock;
  private int blocksSpooled;

  /** A matrix with no rows yet. */
  public Matrix(int width) {
    this(width, (int) Math.max(1, BLOCK_BYTES / Double.BYTES / width));
  }

  Matrix(int width, int blockRows) {
    this.width = width;
    this.blockRows = blockRows;
    block = new double[Math.max(width, FIRST_CAPACITY)];
  }

  /** Adds a row of the first values; a short one is filled up with NaN. */
  public void add(double[] values, int count) {
    if (rowsInBlock == blockRows) {
      spoolBlock();
    }
    int at = rowsInBlock++ * width;
    if (at + width > block.length) {
      block = Arrays.copyOf(block, Math.min(2 * block.length, blockRows * width));
    }
    for (int i = 0; i < width; i++) {
      block[at + i] = i < count ? values[i] : Double.NaN;
    }
  }

  private void spoolBlock() {
    Spool target = spool;
    if (target == null) {
      target = new Spool();
      spool = target;
    }
    ByteBuffer column = ByteBuffer.allocate(blockRows * Double.BYTES);
    try {
      for (int c = 0; c < width; c++) {
        for (int r = 0; r < blockRows; r++) {
          column.putDouble(r * Double.BYTES, block[r * width + c]);
        }
        target.write(column.array(), 0, column.capacity());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    blocksSpooled++;
    rowsInBlock = 0;
  }

  /** The number of rows. */
  public int rows() {
    return blocksSpooled * blockRows + rowsInBlock;
  }

  /** A copy of one column. Several threads may ask, once all rows are added. */
  public double[] column(int index) {
    double[] column = new double[rows()];
    int spooled = blocksSpooled * blockRows;
    Spool source = spool;
    if (source != null) {
      int length = blockRows * Double.BYTES;
      byte[] bytes = new byte[spooled * Double.BYTES];
      try {
        for (int b = 0; b < blocksSpooled; b++) {
          source.read(((long) b * width + index) * length, bytes, b * length, length);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(column, 0, spooled);
    }
    for (int r = 0; r < rowsInBlock; r++) {
      column[spooled + r] = block[r * width + index];
    }
    return column;
  }
}
