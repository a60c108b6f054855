package org.orpiment.imaging.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.io.internal.shared.AtomicFiles;
import org.orpiment.io.internal.shared.CsvWriter;
import org.orpiment.io.internal.shared.JoinedFiles;
import org.orpiment.io.internal.shared.TextFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Position;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Product;

/** Writes a map's tables and pictures into a folder. */
public final class MapFiles {
  static final double OPACITY = 0.6;

  private static final int FORMAT_VERSION = 1;
  private static final String RECORD = "map.json";
  private static final String FILES = "files";
  private static final String PIXELS = "pixels.csv";
  private static final String SUMMARY = "summary.csv";
  private static final String SPECTRA = "spectra.csv";
  private static final String COMPOSITE = "composite.png";
  private static final String OVERLAY = "overlay.png";
  private static final List<String> FIXED =
      List.of(RECORD, PIXELS, SUMMARY, SPECTRA, COMPOSITE, OVERLAY);

  private final Path folder;
  private final List<Path> sources;

  /** Refuses, before any slow work, a folder in which a result would replace something else. */
  public MapFiles(Path folder, List<Path> sources) {
    this.folder = folder;
    this.sources = List.copyOf(sources);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("it is a file", "Name a folder for the results.")
          .in(folder.toString());
    }
    Set<String> earlier = earlierFiles();
    for (String name : FIXED) {
      Path target = folder.resolve(name);
      if (Files.exists(target)
          && (!earlier.contains(name) || JoinedFiles.isAmong(target, sources))) {
        throw new InputException(
                "it is an input or no earlier result, and would be overwritten",
                "Give the results a folder of their own.")
            .in(target.toString());
      }
    }
  }

  /** Whether the folder holds an earlier result, which writing would replace. */
  public boolean replacesResult() {
    return !earlierFiles().isEmpty();
  }

  private Set<String> earlierFiles() {
    Path record = folder.resolve(RECORD);
    try {
      return Files.isRegularFile(record)
              && JsonParser.parseString(TextFiles.read(record)) instanceof JsonObject root
              && root.get(FILES) instanceof JsonArray names
          ? names.asList().stream()
              .filter(JsonElement::isJsonPrimitive)
              .map(JsonElement::getAsString)
              .collect(Collectors.toSet())
          : Set.of();
    } catch (JsonParseException e) {
      return Set.of(); // Someone else's file, which is then not overwritten.
    }
  }

  /** Writes all, in place of an earlier result, and returns the notes on the pictures' layout. */
  public List<String> write(Mapping mapping, Progress progress) {
    Grid grid = Grid.of(mapping.spectra());
    Map<String, Rendering> pictures = new LinkedHashMap<>();
    Layer composite = mapping.composite();
    pictures.put(COMPOSITE, Rendering.of(grid, composite));
    Backdrop.of(mapping.spectra())
        .ifPresent(backdrop -> pictures.put(OVERLAY, Rendering.over(backdrop, composite, OPACITY)));
    List<Layer> layers = mapping.layers();
    for (int k = 0; k < layers.size(); k++) {
      pictures.put(
          Wording.imageName(k + 1, layers.get(k).title()), Rendering.of(grid, layers.get(k)));
    }
    List<Spectrum> curves = mapping.curves();
    List<String> files = new ArrayList<>(List.of(RECORD, PIXELS, SUMMARY));
    if (!curves.isEmpty()) {
      files.add(SPECTRA);
    }
    files.addAll(pictures.keySet());

    removeEarlier();
    // The record comes first, so that a run that is stopped can be repeated into the same folder.
    AtomicFiles.writeText(folder.resolve(RECORD), record(mapping, grid, files));
    writePixels(mapping, progress);
    AtomicFiles.write(
        folder.resolve(SUMMARY),
        out -> {
          CsvWriter csv = new CsvWriter(out).row(mapping.summary().header());
          mapping.summary().rows().forEach(csv::row);
          csv.flush();
        });
    if (!curves.isEmpty()) {
      SpectrumFiles.write(SpectrumSet.of(curves), folder.resolve(SPECTRA), "csv");
    }
    int done = 0;
    for (Map.Entry<String, Rendering> picture : pictures.entrySet()) {
      progress.checkCancelled();
      Plate.write(picture.getValue(), folder.resolve(picture.getKey()));
      progress.report("Drawing", ++done, pictures.size());
    }
    return grid.notes();
  }

  /** A picture left from another run would show a material that this one did not find. */
  private void removeEarlier() {
    Set<String> earlier = earlierFiles();
    if (earlier.isEmpty()) {
      return;
    }
    try (Stream<Path> present = Files.list(folder)) {
      for (Path file : present.toList()) {
        String name = String.valueOf(file.getFileName());
        if (earlier.contains(name)
            && !name.equals(RECORD)
            && (FIXED.contains(name) || name.matches("\\d+[a-z0-9-]*\\.png"))) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private String record(Mapping mapping, Grid grid, List<String> files) {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("version", FORMAT_VERSION);
    root.put("product", Product.version());
    root.put(
        "sources", sources.stream().map(source -> String.valueOf(source.getFileName())).toList());
    root.put("spectra", mapping.spectra().size());
    root.put("method", mapping.provenance().method());
    root.put("parameters", new LinkedHashMap<>(mapping.provenance().parameters()));
    root.put(
        "notes",
        Stream.of(mapping.spectra().notes(), grid.notes(), mapping.notes())
            .flatMap(List::stream)
            .toList());
    root.put(FILES, files);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root) + "\n";
  }

  private void writePixels(Mapping mapping, Progress progress) {
    SpectrumSet set = mapping.spectra();
    boolean placed = set.position(0).isPresent();
    Position nowhere = new Position(Double.NaN, Double.NaN, Double.NaN);
    AtomicFiles.write(
        folder.resolve(PIXELS),
        out -> {
          CsvWriter csv = new CsvWriter(out).text("spectrum");
          (placed ? List.of("x_um", "y_um", "z_um") : List.of("name")).forEach(csv::text);
          csv.row(mapping.columns());
          for (int i = 0; i < set.size(); i++) {
            progress.checkCancelled();
            csv.number(i + 1);
            if (placed) {
              Position at = set.position(i).orElse(nowhere);
              csv.number(at.x()).number(at.y()).number(at.z());
            } else {
              csv.text(nameOf(set, i));
            }
            csv.row(mapping.cells(i));
            progress.report("Writing " + PIXELS, i + 1, set.size());
          }
          csv.flush();
        });
  }

  private static String nameOf(SpectrumSet set, int spectrum) {
    try {
      return set.get(spectrum).name();
    } catch (InputException e) {
      return ""; // Its verdict says that it is unusable.
    }
  }
}
