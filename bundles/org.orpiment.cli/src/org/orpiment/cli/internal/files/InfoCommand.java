package org.orpiment.cli.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.RecordFormat;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what files hold, and how they were read. */
@Command(
    name = "info",
    description = "Say what files hold: format, spectra, axis, laser, positions and other facts.",
    footer = "%nExample:%n  orpiment info --all spot1.wdf")
public final class InfoCommand implements Action {
  @Option(names = "--all", description = "Also list every fact under the file's own label.")
  private boolean all;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or json: a line for each file.")
  private RecordFormat format = RecordFormat.TEXT;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SettingsOption settings = new SettingsOption();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Spectra, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    ReadOptions options = input.readOptions(settings.settings());
    List<Path> files = SpectrumFiles.list(paths);
    Parallel.<Runnable>stream(
        "Reading",
        files.size(),
        index -> {
          try {
            FileSummary summary = new FileSummary(files.get(index), options);
            String gap = index + 1 < files.size() ? System.lineSeparator() : "";
            String shown = format == RecordFormat.JSON ? summary.json() : summary.text(all) + gap;
            return () -> terminal.out().print(shown);
          } catch (InputException e) {
            return () -> terminal.fail(e);
          }
        },
        Runnable::run,
        terminal);
  }
}
