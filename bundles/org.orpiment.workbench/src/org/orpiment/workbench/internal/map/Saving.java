package org.orpiment.workbench.internal.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.orpiment.imaging.internal.Extracts;
import org.orpiment.imaging.internal.Rendering;
import org.orpiment.model.Progress;
import org.orpiment.workbench.internal.Opener;
import org.orpiment.workbench.internal.kit.FileChoosers;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Words;
import org.orpiment.workbench.internal.series.RunBar;
import org.orpiment.workbench.internal.series.Source;

/** Asks for a file, and saves a part of a map in it. */
final class Saving {
  private Saving() {}

  static void image(Source map, Rendering image, RunBar bar) {
    save(
        "Save Image",
        map,
        image.layer().title(),
        "png",
        (file, progress) -> new Extracts(map.files()).image(image, file),
        file -> bar.tell("Saved " + file + "."));
  }

  /** The spectrum is saved as measured, and then opened. */
  static void spectrum(Source map, int[] spectra) {
    save(
        "Save Spectrum",
        map,
        Extracts.nameOf(spectra),
        "csv",
        (file, progress) ->
            new Extracts(map.files()).spectrum(map.spectra(), spectra, file, progress),
        file -> Opener.open(List.of(file)));
  }

  private static void save(
      String title,
      Source map,
      String part,
      String ending,
      BiConsumer<Path, Progress> write,
      Consumer<Path> done) {
    FileChoosers.save(
            title,
            Words.fileName(map.stem() + " " + part) + "." + ending,
            ending.toUpperCase(Locale.ROOT),
            "*." + ending)
        .ifPresent(
            file ->
                Jobs.run(
                    title,
                    progress -> {
                      write.accept(file, progress);
                      return file;
                    },
                    done));
  }
}
