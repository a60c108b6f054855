package org.orpiment.cli.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.OutputNames;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes files of any format as CSV or JCAMP-DX. */
@Command(
    name = "convert",
    description = {
      "Write spectra of any format as CSV or JCAMP-DX, with every digit.",
      "Each result is named as its file, with the new ending added."
    },
    footer =
        "%nExamples:%n  orpiment convert --to csv --out tables measurements/%n"
            + "  orpiment convert --to jcamp --raman-shift --laser 785 --out exchange spot1.spe")
public final class ConvertCommand implements Action {
  @Option(names = "--to", paramLabel = "FORMAT", description = "csv (default) or jcamp.")
  private String formatId = "csv";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path out = Path.of("");

  @Option(
      names = "--raman-shift",
      description = "Turn the axis into Raman shift, instead of keeping the file's unit.")
  private boolean toShift;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SettingsOption settingsOption = new SettingsOption();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Spectra, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    Settings settings = settingsOption.settings();
    ReadOptions options = input.readOptions(settings);
    List<Path> files = SpectrumFiles.list(paths).stream().distinct().toList();
    OutputNames names = new OutputNames(out, SpectrumFiles.writer(formatId), files, files);
    Progress within = files.size() == 1 ? terminal : terminal.silent();
    Parallel.<Runnable>stream(
        "Converting",
        files.size(),
        index -> {
          Path file = files.get(index);
          try {
            SpectrumSet spectra = SpectrumFiles.read(file, options);
            Path target = names.get(index);
            SpectrumFiles.write(converted(spectra, within), target, formatId, settings);
            List<String> notes = spectra.notes();
            return () -> {
              notes.forEach(note -> terminal.message(file + ": " + note));
              terminal.out().println(Terminal.printable(target.toString()));
            };
          } catch (InputException e) {
            return () -> terminal.fail(e.in(file.toString()));
          }
        },
        Runnable::run,
        terminal);
  }

  private SpectrumSet converted(SpectrumSet spectra, Progress progress) {
    return spectra.withSpectra(
        index -> {
          progress.report("Converting spectra", index + 1L, spectra.size());
          return toShift ? spectra.get(index).toRamanShift() : spectra.get(index);
        });
  }
}
