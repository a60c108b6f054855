package org.orpiment.workbench.internal.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.workbench.internal.kit.PathInput;

/** The spectra of a map or a series, with the files that they were read from. */
public record Source(List<Path> files, ReadOptions reading, SpectrumSet spectra) {
  /** No file's name holds it, so it can join the names in an editor's input. */
  private static final String JOINT = "/";

  /** The input of an editor for one file, or for several in one folder. */
  static PathInput inputOf(List<Path> files) {
    return files.size() == 1
        ? new PathInput(files.get(0))
        : new PathInput(
            files.get(0).toAbsolutePath().getParent(),
            files.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(JOINT)));
  }

  static List<Path> filesOf(PathInput input) {
    return input.item().isEmpty()
        ? List.of(input.path())
        : Arrays.stream(input.item().split(JOINT)).map(input.path()::resolve).toList();
  }

  /** A name for files that are made from these spectra. */
  public String stem() {
    return files.size() == 1
        ? String.valueOf(files.get(0).getFileName()).replaceFirst("(?<=.)\\.\\w+$", "")
        : "series";
  }

  /** Not for the display's thread. */
  public static Source read(PathInput input, ReadOptions reading, Progress progress) {
    List<Path> files = filesOf(input);
    if (files.size() == 1) {
      return new Source(files, reading, SpectrumFiles.read(files.get(0), reading));
    }
    List<Supplier<Spectrum>> all = new ArrayList<>();
    for (int done = 0; done < files.size(); done++) {
      progress.checkCancelled();
      progress.report("Reading", done, files.size());
      SpectrumSet set = SpectrumFiles.read(files.get(done), reading);
      String name = String.valueOf(files.get(done).getFileName());
      IntStream.range(0, set.size())
          .forEach(
              i ->
                  all.add(
                      () -> set.get(i).withName(set.size() == 1 ? name : name + ": " + (i + 1))));
    }
    return new Source(files, reading, SpectrumSet.lazy(all.size(), i -> all.get(i).get()));
  }
}
