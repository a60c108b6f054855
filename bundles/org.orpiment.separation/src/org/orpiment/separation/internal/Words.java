package org.orpiment.separation.internal;

import org.orpiment.model.Axis;
import org.orpiment.model.internal.shared.Numbers;

/** Numbers in sentences. */
public final class Words {
  private Words() {}

  /** A position on an axis, to five digits and with the unit. */
  public static String position(Axis axis, int index) {
    return (Numbers.format("%.5g ", axis.get(index)) + axis.unit().symbol()).strip();
  }
}
