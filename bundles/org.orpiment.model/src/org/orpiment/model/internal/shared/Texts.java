package org.orpiment.model.internal.shared;

import java.text.Normalizer;
import java.util.Locale;

/** Small changes to names and sentences, the same in every locale. */
public final class Texts {
  private Texts() {}

  /** The text in plain letters: "é" becomes "e", and "²" becomes "2". */
  public static String withoutAccents(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  /** Lower-case ASCII words joined by hyphens, for the name of a file; it may be empty. */
  public static String slug(String text, int longest) {
    String words = withoutAccents(text).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return words.substring(0, Math.min(words.length(), longest)).replaceAll("^-|-$", "");
  }

  /** The text with a capital first. */
  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A constant such as NEAR_TWINS as "near twins". */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** A constant such as PSEUDO_VOIGT as "pseudo-voigt". */
  public static String id(Enum<?> constant) {
    return words(constant).replace(' ', '-');
  }
}
