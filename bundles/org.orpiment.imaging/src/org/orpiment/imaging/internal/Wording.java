package org.orpiment.imaging.internal;

import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Texts;

/** Numbers and names as text that does not depend on the locale. */
public final class Wording {
  private static final int LONGEST_FILE_NAME = 60;

  private Wording() {}

  public static String spectra(long count) {
    return Numbers.count(count, "spectrum", "spectra");
  }

  /** A name that every system takes for a file; the number keeps it apart from all others. */
  static String imageName(int number, String name) {
    return Numbers.format("%02d-%s", number, Texts.slug(name, LONGEST_FILE_NAME))
            .replaceAll("-$", "")
        + ".png";
  }
}
