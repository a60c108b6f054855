package org.orpiment.io.internal.shared;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes comma-separated rows, quoted as in RFC 4180. Text that a spreadsheet would run as a
 * formula gets an apostrophe in front. A failure to write is an {@link UncheckedIOException}.
 */
public final class CsvWriter implements Flushable {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final double LARGEST_WHOLE = 1e15;

  private final Writer out;
  private boolean rowStarted;

  /** Writes to a writer, which the caller flushes or closes. */
  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Writes UTF-8 to a stream; call {@link #flush} at the end. */
  public CsvWriter(OutputStream out) {
    this(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16));
  }

  /** A number as text that reads back to the same value; empty for NaN. */
  public static String format(double value) {
    if (value == (long) value && Math.abs(value) < LARGEST_WHOLE) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  /** A cell's text without the apostrophe that {@link #text} puts before a formula. */
  public static String restore(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** Text with an apostrophe in front if a spreadsheet would run it. */
  public static String disarm(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty()
        && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
            || FORMULA_STARTS.indexOf(start.charAt(0)) >= 0)
        && !NUMBER.matcher(text).matches();
  }

  /** Writes a whole row; each cell is a Number, or else is taken as text. */
  public CsvWriter row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Writes a whole row; each cell is a Number, or else is taken as text. */
  public CsvWriter row(List<?> cells) {
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        number(number.doubleValue());
      } else {
        text(String.valueOf(cell));
      }
    }
    return endRow();
  }

  /** Adds a cell of text. */
  public CsvWriter text(String text) {
    String safe = disarm(text);
    boolean quote = safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0);
    return cell(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** Adds a number, with all its digits; NaN gives an empty cell. */
  public CsvWriter number(double value) {
    return cell(format(value));
  }

  /** Ends the row. */
  public CsvWriter endRow() {
    write("\n");
    rowStarted = false;
    return this;
  }

  private CsvWriter cell(String text) {
    if (rowStarted) {
      write(",");
    }
    write(text);
    rowStarted = true;
    return this;
  }

  private void write(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
