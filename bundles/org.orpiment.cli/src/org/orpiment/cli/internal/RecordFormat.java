package org.orpiment.cli.internal;

/** How a command prints what does not fit into one table, and so has no CSV. */
public enum RecordFormat {
  TEXT,
  JSON
}
