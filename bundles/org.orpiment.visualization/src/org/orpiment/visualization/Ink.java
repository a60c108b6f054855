package org.orpiment.visualization;

import java.util.HexFormat;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A colour by its purpose, with a shade for light and one for dark backgrounds. The series follow
 * Okabe and Ito, "Color Universal Design", so that colour-blind readers can tell them apart.
 */
public final class Ink {
  /** Text, and the curve that matters most. */
  public static final Ink MAIN = new Ink(0x22262B, 0xE6E8EA);

  /** Curves and text in the background. */
  public static final Ink MUTED = new Ink(0x737B84, 0x98A0A8);

  /** A crowd of points behind those that matter. */
  public static final Ink PALE = new Ink(0xC6CCD2, 0x52575E);

  /** Grid lines and rules. */
  public static final Ink FAINT = new Ink(0xE4E7EA, 0x3A3D42);

  /** The background. */
  public static final Ink PAPER = new Ink(0xFFFFFF, 0x1E1F22);

  /** What needs the analyst's attention. */
  public static final Ink ALERT = new Ink(0xC24E00, 0xFF8A4C);

  private static final List<Ink> SERIES =
      List.of(
          new Ink(0x0072B2, 0x56B4E9),
          new Ink(0xD99400, 0xE69F00),
          new Ink(0x009E73, 0x2CC59B),
          new Ink(0xC4669A, 0xDD8FBA),
          new Ink(0x45A6DE, 0x8C9EFF),
          new Ink(0x857A00, 0xF0E442));

  private final int onLight;
  private final int onDark;

  private Ink(int onLight, int onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  /** The colour of one of several like things, counted from 0. The colours repeat after six. */
  public static Ink series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /** Whether a control lies in a dark theme. */
  public static boolean isDark(Control control) {
    // A new control gets its theme's colours late, but its window has them already.
    Composite parent = control.getParent();
    return parent != null ? isDark(parent) : control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** The shade for a dark or a light background. It needs no disposing. */
  public Color shade(boolean dark) {
    int packed = dark ? onDark : onLight;
    return new Color(packed >> 16, packed >> 8 & 0xFF, packed & 0xFF);
  }

  /** The shade for a control's theme. */
  public Color on(Control control) {
    return shade(isDark(control));
  }

  /** The shade for white paper, as "#rrggbb". */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits(onLight).substring(2);
  }
}
