package org.orpiment.imaging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.orpiment.model.library.Material;
import org.orpiment.report.internal.drawing.Colours;

/** The colours of maps, as 0xRRGGBB. All can be told apart with any common colour blindness. */
public final class Palette {
  /** A spectrum in which nothing was named. */
  static final int UNKNOWN = 0xD2D2D2;

  /** The materials for which no colour is left. */
  static final int OTHER = 0x262626;

  // Okabe and Ito, "Color Universal Design".
  private static final int ORANGE = 0xE69F00;
  private static final int SKY = 0x56B4E9;
  private static final int GREEN = 0x009E73;
  private static final int YELLOW = 0xF0E442;
  private static final int BLUE = 0x0072B2;
  private static final int RED = 0xD55E00;
  private static final int PURPLE = 0xCC79A7;

  private static final List<Integer> ALL = List.of(YELLOW, PURPLE, GREEN, SKY, ORANGE, BLUE, RED);
  private static final Map<String, List<Integer>> LIKE =
      Map.of(
          "blue", List.of(BLUE, SKY),
          "red", List.of(RED, PURPLE),
          "yellow", List.of(YELLOW, ORANGE),
          "green", List.of(GREEN),
          "orange", List.of(ORANGE, RED),
          "brown", List.of(ORANGE),
          "violet", List.of(PURPLE),
          "purple", List.of(PURPLE));

  /** Stops of the scale "viridis" by van der Walt and Smith, whose lightness rises evenly. */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Palette() {}

  /** A material's own colour in a word; empty if it has none. */
  static String ownColour(Material material) {
    return material.properties().get(Material.COLOUR).orElse("");
  }

  /** A colour for each material, given their own colours in words; like its own where it can be. */
  static int[] choose(List<String> ownColours) {
    int[] chosen = new int[ownColours.size()];
    Arrays.fill(chosen, OTHER);
    List<Integer> free = new ArrayList<>(ALL);
    for (boolean alike : new boolean[] {true, false}) {
      for (int k = 0; k < Math.min(chosen.length, ALL.size()); k++) {
        for (Integer wish : alike ? LIKE.getOrDefault(ownColours.get(k), List.of()) : ALL) {
          if (chosen[k] == OTHER && free.remove(wish)) {
            chosen[k] = wish;
          }
        }
      }
    }
    return chosen;
  }

  /** The colour of a value from 0 to 1. */
  public static int ramp(double value) {
    double at = Math.max(0, Math.min(1, value)) * (RAMP.length - 1);
    int below = Math.min((int) at, RAMP.length - 2);
    return Colours.blend(RAMP[below], RAMP[below + 1], at - below);
  }

  /** The chequer that marks a spectrum that could not be used. */
  static int unusable(int x, int y) {
    return (x / 3 + y / 3) % 2 == 0 ? 0x000000 : 0xFFFFFF;
  }

  /**
   * Runs from 0 to 1 across each diagonal stripe. Mixtures are hatched by it, since a blend of two
   * colours could pass for a third.
   */
  static double hatch(int x, int y) {
    return ((x + y) % 12 + 0.5) / 12;
  }
}
