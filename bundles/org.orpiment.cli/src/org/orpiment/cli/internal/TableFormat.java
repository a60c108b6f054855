package org.orpiment.cli.internal;

/** How a command prints its table. */
public enum TableFormat {
  TEXT,
  CSV,
  JSON;
}
