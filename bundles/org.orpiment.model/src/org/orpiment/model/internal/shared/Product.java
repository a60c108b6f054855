package org.orpiment.model.internal.shared;

/** Facts about this release. */
public final class Product {
  private Product() {}

  /** The release's version, as stored with analyses. */
  public static String version() {
    return "1.0.0";
  }
}
