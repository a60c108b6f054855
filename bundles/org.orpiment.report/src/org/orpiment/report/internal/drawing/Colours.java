package org.orpiment.report.internal.drawing;

import java.util.HexFormat;

/** The colours of reports, as 0xRRGGBB. */
public final class Colours {
  public static final int INK = 0x1d2329;
  public static final int MUTED = 0x5c6670;
  public static final int GREY = 0x9aa3ab;
  public static final int RULE = 0xd5d9dd;
  public static final int PAPER = 0xffffff;
  public static final int GOLD = 0xc98a00;
  public static final int RED = 0xb3261e;
  public static final int BLUE = 0x1f5f8b;
  public static final int GREEN = 0x1e7a55;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart, less the pale yellow. */
  private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private Colours() {}

  /** The colour of one of several curves. */
  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  /** A colour thinned with white; a strength of 1 leaves it as it is. */
  public static int tint(int colour, double strength) {
    return blend(PAPER, colour, strength);
  }

  /** One colour laid over another. */
  public static int blend(int under, int over, double opacity) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int low = under >> shift & 255;
      mixed |= (int) Math.round(low + opacity * ((over >> shift & 255) - low)) << shift;
    }
    return mixed;
  }

  /** The colour as "#rrggbb". */
  public static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }
}
