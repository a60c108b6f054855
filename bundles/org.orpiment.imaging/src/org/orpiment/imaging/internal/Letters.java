package org.orpiment.imaging.internal;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.orpiment.report.internal.drawing.Colours;
import org.orpiment.report.internal.drawing.Typeface;

/** Writes on pictures with the reports' typeface, so that no display or system font is needed. */
final class Letters {
  static final int SIZE = 20;
  static final int LINE = 26;

  private static final int SAMPLES = 4;
  private static final int LONGEST_TEXT = 400;
  private static final TrueTypeFont FONT = font();
  private static final Map<Integer, Glyph> GLYPHS = new HashMap<>();

  /** How much of each dot of a box, two sizes wide and one line high, the letter covers. */
  private record Glyph(double advance, float[] cover) {}

  private Letters() {}

  private static TrueTypeFont font() {
    try {
      return new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Glyph glyph(int letter) {
    return GLYPHS.computeIfAbsent(letter, Letters::trace);
  }

  private static Glyph trace(int letter) {
    try {
      int id = FONT.getUnicodeCmapLookup().getGlyphId(letter);
      if (id == 0) {
        // Such as a raised digit, which then stands on the line.
        String plain = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
        id = FONT.getUnicodeCmapLookup().getGlyphId(plain.codePointAt(0));
      }
      double scale = (double) SIZE / FONT.getUnitsPerEm();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      Shape outline =
          new AffineTransform(scale, 0, 0, -scale, 1, SIZE)
              .createTransformedShape(data == null ? new Path2D.Float() : data.getPath());
      return new Glyph(scale * FONT.getAdvanceWidth(id), cover(outline));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static float[] cover(Shape outline) {
    float[] cover = new float[2 * SIZE * LINE];
    double right = Math.min(2 * SIZE, outline.getBounds2D().getMaxX());
    for (int y = 0; y < LINE * SAMPLES; y++) {
      for (int x = 0; x < right * SAMPLES; x++) {
        if (outline.contains((x + 0.5) / SAMPLES, (y + 0.5) / SAMPLES)) {
          cover[y / SAMPLES * 2 * SIZE + x / SAMPLES] += 1f / (SAMPLES * SAMPLES);
        }
      }
    }
    return cover;
  }

  static int width(String text) {
    return text.codePoints().map(letter -> (int) Math.round(glyph(letter).advance)).sum();
  }

  /** The text in lines no longer than a width, broken at spaces where it has any. */
  static List<String> wrap(String text, int width) {
    String rest =
        Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    rest = rest.length() > LONGEST_TEXT ? rest.substring(0, LONGEST_TEXT) + "…" : rest;
    List<String> lines = new ArrayList<>();
    while (width(rest) > width) {
      int end = 1;
      while (width(rest.substring(0, end + 1)) <= width) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end = space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }

  /** Draws one line from its top left corner. */
  static void draw(BufferedImage image, int left, int top, String text, int colour) {
    int pen = left - 1;
    for (int letter : text.codePoints().toArray()) {
      Glyph glyph = glyph(letter);
      for (int i = 0; i < glyph.cover.length; i++) {
        int x = pen + i % (2 * SIZE);
        int y = top + i / (2 * SIZE);
        if (glyph.cover[i] > 0 && x >= 0 && x < image.getWidth() && y < image.getHeight()) {
          image.setRGB(x, y, Colours.blend(image.getRGB(x, y), colour, glyph.cover[i]));
        }
      }
      pen += (int) Math.round(glyph.advance);
    }
  }
}
