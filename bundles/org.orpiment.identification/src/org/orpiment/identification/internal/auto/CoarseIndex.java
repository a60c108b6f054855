package org.orpiment.identification.internal.auto;

import java.util.Arrays;

/**
 * The references' shapes at half the resolution, for scoring all of them at once. They are stored
 * channel by channel, since the JIT vectorises a sum across references and not one along a curve.
 */
final class CoarseIndex {
  /** Long rows stream well from memory, and the running sums of so many still stay in the cache. */
  private static final int BLOCK = 4096;

  private static final int CHANNELS_AT_ONCE = 4;

  /** A channel is a pair of grid points, the first of them even. */
  private record Block(int size, int firstChannel, float[][] channels) {}

  private final Block[] blocks;
  private final int count;

  CoarseIndex(Template[] templates) {
    count = templates.length;
    blocks = new Block[(count + BLOCK - 1) / BLOCK];
    Arrays.setAll(
        blocks,
        b -> block(Arrays.copyOfRange(templates, b * BLOCK, Math.min(count, (b + 1) * BLOCK))));
  }

  private static Block block(Template[] templates) {
    int first = Arrays.stream(templates).mapToInt(each -> each.grid.first() / 2).min().orElse(0);
    int end = Arrays.stream(templates).mapToInt(each -> (each.grid.end() + 1) / 2).max().orElse(0);
    float[][] channels = new float[end - first][templates.length];
    for (int t = 0; t < templates.length; t++) {
      Template template = templates[t];
      for (int i = 0; i < template.shape.length; i++) {
        channels[(template.grid.first() + i) / 2 - first][t] += template.shape[i];
      }
    }
    return new Block(templates.length, first, channels);
  }

  /** So many channels of a curve, from a point on. */
  static float[] channels(float[] curve, int from, int count) {
    float[] channels = new float[count];
    for (int c = 0; c < count; c++) {
      channels[c] = curve[from + 2 * c] + curve[from + 2 * c + 1];
    }
    return channels;
  }

  /**
   * For each reference, its largest inner product with a stretch of the curve. The stretch is laid
   * on the references from a channel on, and is taken from each of the curve's first {@code shifts}
   * values in turn; the last one ends with the curve.
   */
  float[] bestProducts(float[] curve, int firstChannel, int shifts) {
    float[] best = new float[count];
    for (int b = 0; b < blocks.length; b++) {
      float[][] sums = products(blocks[b], curve, firstChannel, shifts);
      for (int s = 1; s < shifts; s++) {
        raise(sums[0], sums[s]);
      }
      System.arraycopy(sums[0], 0, best, b * BLOCK, sums[0].length);
    }
    return best;
  }

  private static void raise(float[] best, float[] sums) {
    for (int t = 0; t < best.length; t++) {
      best[t] = Math.max(best[t], sums[t]);
    }
  }

  /**
   * All shifts pass over each channel in turn, so a large library is read from memory only once.
   */
  private static float[][] products(Block block, float[] curve, int firstChannel, int shifts) {
    float[][] sums = new float[shifts][block.size()];
    int offset = firstChannel - block.firstChannel();
    int end = Math.min(curve.length - shifts + 1, block.channels().length - offset);
    int c = Math.max(0, -offset);
    for (; c + CHANNELS_AT_ONCE <= end; c += CHANNELS_AT_ONCE) {
      for (int s = 0; s < shifts; s++) {
        addFour(sums[s], curve, c + s, block.channels(), c + offset);
      }
    }
    for (; c < end; c++) {
      for (int s = 0; s < shifts; s++) {
        addOne(sums[s], curve[c + s], block.channels()[c + offset]);
      }
    }
    return sums;
  }

  private static void addOne(float[] sums, float factor, float[] channel) {
    for (int t = 0; t < sums.length; t++) {
      sums[t] += factor * channel[t];
    }
  }

  private static void addFour(
      float[] sums, float[] curve, int at, float[][] channels, int channel) {
    float f0 = curve[at];
    float f1 = curve[at + 1];
    float f2 = curve[at + 2];
    float f3 = curve[at + 3];
    float[] c0 = channels[channel];
    float[] c1 = channels[channel + 1];
    float[] c2 = channels[channel + 2];
    float[] c3 = channels[channel + 3];
    for (int t = 0; t < sums.length; t++) {
      sums[t] += f0 * c0[t] + f1 * c1[t] + (f2 * c2[t] + f3 * c3[t]);
    }
  }
}
