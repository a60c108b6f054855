package org.orpiment.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.orpiment.io.Libraries;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.library.Library;
import picocli.CommandLine.Option;

/** The --library option, as a mixin. */
public final class LibraryOption {
  private static final int MOST_NOTES = 20;

  @Option(
      names = "--library",
      paramLabel = "PATH",
      description =
          "A folder, file or zip archive of reference spectra, or an installed library such as"
              + " 'starter' (the default). Repeat it to use several.")
  private List<String> sources = new ArrayList<>();

  /** What the user gave, in order; empty if the option was not used. */
  public List<String> sources() {
    return List.copyOf(sources);
  }

  /**
   * Loads the library, and reports each file that was left out of it as unusable input.
   *
   * @param options those of the command's own files; their unit and format say nothing of the
   *     library's, and are not applied to it
   */
  public Library load(ReadOptions options, Terminal terminal) {
    return load(sources, options, terminal);
  }

  /** Likewise, for a command whose own --library has no default. */
  public static Library load(List<String> sources, ReadOptions options, Terminal terminal) {
    ReadOptions shared = ReadOptions.NONE.withSettings(options.settings());
    if (options.laser().isPresent()) {
      shared = shared.withLaser(options.laser().getAsDouble());
    }
    Library library = Libraries.load(sources, shared, terminal);
    library.notes().stream().limit(MOST_NOTES).forEach(terminal::fail);
    if (library.notes().size() > MOST_NOTES) {
      terminal.fail(
          library.notes().size()
              - MOST_NOTES
              + " more were left out of the library; 'orpiment library list PATH' names them all.");
    }
    return library;
  }
}
