package org.orpiment.imaging.internal;

import java.text.Normalizer;
import java.util.Locale;
import org.orpiment.model.internal.shared.Numbers;

/** Numbers and names as text that does not depend on the locale. */
public final class Wording {
  private static final int LONGEST_FILE_NAME = 60;

  private Wording() {}

  public static String spectra(long count) {
    return Numbers.count(count, "spectrum", "spectra");
  }

  /** A name that every system takes for a file; the number keeps it apart from all others. */
  static String imageName(int number, String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String stem =
        Numbers.format(
            "%02d-%s", number, plain.substring(0, Math.min(plain.length(), LONGEST_FILE_NAME)));
    return stem.replaceAll("-+", "-").replaceAll("-$", "") + ".png";
  }
}
