package org.orpiment.io.internal.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.io.Libraries;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Progress;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.library.Chronology;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;

/** A draft, once saved, is the library that it showed. The spectra are simulated. */
class LibraryDraftTest {
  @TempDir Path folder;

  private static Spectrum band(double position) {
    Axis axis = Axis.even(100, 2, 900, AxisUnit.RAMAN_SHIFT);
    return Spectrum.of(
        axis,
        Arrays.stream(axis.values())
            .map(x -> 10 + 1000 / (1 + Math.pow((x - position) / 5, 2)))
            .toArray());
  }

  private static List<Arrival> one(String material, double position) {
    return List.of(Arrival.of(material, "band.csv", band(position)));
  }

  private LibraryDraft empty() {
    return LibraryDraft.open(
        LibraryFolder.write(folder.resolve("ours"), "Ours", List.of(), Progress.NONE)
            .path()
            .toString(),
        Progress.NONE);
  }

  private static LibraryDraft saved(LibraryDraft draft) {
    LibraryDraft.Saved saved = draft.save(Progress.NONE);
    assertEquals(Optional.empty(), saved.problem());
    assertEquals(List.of(), saved.draft().notes());
    return saved.draft();
  }

  private static List<String> outline(LibraryDraft draft) {
    return draft.materials().stream()
        .map(
            each ->
                each.name()
                    + " "
                    + each.references().size()
                    + " "
                    + new TreeMap<>(draft.stated(each.name()).asMap()))
        .sorted()
        .toList();
  }

  @Test
  void randomEditsAreSavedAsTheyWereShown() {
    Random random = new Random(5);
    List<String> names = List.of("Jar 1", "Jar 2", "Blue: a/b", "Grün");
    LibraryDraft draft = empty();
    for (int step = 1; step <= 120; step++) {
      String name = names.get(random.nextInt(names.size()));
      List<Material> all = draft.materials();
      int kind = all.isEmpty() ? 0 : random.nextInt(5);
      if (kind < 2) {
        draft = draft.plus(one(name, 200 + 10 * step));
      } else {
        Material material = all.get(random.nextInt(all.size()));
        Reference first = material.references().get(0);
        draft =
            switch (kind) {
              case 2 -> draft.minus(List.of(first));
              case 3 -> draft.withReference(first, name, Metadata.EMPTY);
              default ->
                  draft.withMaterial(
                      material.name(),
                      name,
                      Metadata.EMPTY.with(Chronology.FIRST_MADE, "" + (1800 + step)));
            };
      }
      if (step % 8 == 0) {
        List<String> shown = outline(draft);
        draft = saved(draft);
        assertEquals(shown, outline(draft), "after step " + step);
      }
    }
  }

  @Test
  void editingAReferenceKeepsWhatTheRangeCutsOff() {
    LibraryDraft draft =
        saved(empty().plus(one("Jar", 500)).withSettings("Ours", new Range(300, 900)));
    Reference cut = draft.materials().get(0).references().get(0);
    assertEquals(new Range(300, 900), cut.spectrum().axis().range());
    Metadata facts =
        Metadata.of(
            Map.of(
                Metadata.LASER_NM,
                "785",
                Metadata.OPERATOR,
                "Lab 2",
                Metadata.INSTRUMENT,
                "Probe",
                Metadata.DATE,
                "2020-03-04",
                Material.SOURCE,
                "Tube 7"));
    draft = saved(draft.withReference(cut, "Jar", facts).withSettings("Ours", Range.ALL));
    Spectrum whole = draft.materials().get(0).references().get(0).spectrum();
    assertEquals(new Range(100, 1898), whole.axis().range());
    facts
        .asMap()
        .forEach(
            (key, value) ->
                assertEquals(
                    Optional.of(value),
                    whole.metadata().get(key),
                    key + " in " + whole.metadata()));
  }

  @Test
  void aCopyFromTheStarterLibraryStaysDrawnAndDated() {
    Material rutile = Libraries.starter().find("rutile").orElseThrow();
    Material copy = saved(empty().plus(Arrival.of(List.of(rutile)))).materials().get(0);
    assertTrue(copy.references().stream().allMatch(Reference::isDrawn));
    assertEquals(
        rutile.chronology().orElseThrow().firstMade(), copy.chronology().orElseThrow().firstMade());
    assertThrows(
        InputException.class,
        () -> LibraryDraft.open(Libraries.STARTER, Progress.NONE).plus(one("Jar", 500)));
  }

  @Test
  void aFileIsCopiedAsItIsOrWrittenAsItWasReadIfItHasGone() throws IOException {
    Path kept = folder.resolve("kept.csv");
    Path gone = folder.resolve("gone.csv");
    SpectrumFiles.write(SpectrumSet.of(List.of(band(400))), kept, "csv");
    SpectrumFiles.write(SpectrumSet.of(List.of(band(700))), gone, "csv");
    Arrival.Batch batch =
        Arrival.read(
            List.of(kept, gone, Files.writeString(folder.resolve("words.txt"), "No spectrum")),
            Progress.NONE);
    assertEquals(1, batch.notes().size());
    Files.delete(gone);
    LibraryDraft draft =
        saved(empty().plus(batch.arrivals().stream().map(each -> each.as("Jar")).toList()));
    assertEquals(List.of("Jar 2 {}"), outline(draft));
    assertEquals(-1, Files.mismatch(kept, folder.resolve("ours/Jar/kept.csv")));
  }

  @Test
  void aFailedSaveKeepsTheRestAndWritesNothingTwice() throws IOException {
    LibraryDraft draft = saved(empty().plus(one("Old", 300)));
    Reference old = draft.materials().get(0).references().get(0);
    draft = draft.plus(one("First", 500)).minus(List.of(old)).plus(one("Second", 700));
    Path obstacle = Files.writeString(folder.resolve("ours/.removed"), "");
    LibraryDraft.Saved failed = draft.save(Progress.NONE);
    assertTrue(failed.problem().isPresent() && failed.draft().hasChanges());
    Files.delete(obstacle);
    assertEquals(List.of("First 1 {}", "Second 1 {}"), outline(saved(failed.draft())));
  }

  @Test
  void aPeriodExcludesOnlyWhatCouldNotBeHad() {
    Period period = Period.parse("1800", "1830");
    Map<Map<String, String>, Period.Standing> cases =
        Map.of(
            Map.of(), Period.Standing.UNDATED,
            Map.of("first_made", "1830"), Period.Standing.AVAILABLE,
            Map.of("first_made", "1831"), Period.Standing.NOT_YET_MADE,
            Map.of("first_made", "1817", "first_sold", "1840"), Period.Standing.NOT_YET_SOLD,
            Map.of("first_made", "1900", "origin", "both"), Period.Standing.AVAILABLE,
            Map.of("first_made", "1300", "decline", "1750"), Period.Standing.OUT_OF_USE);
    cases.forEach(
        (dates, standing) ->
            assertEquals(
                standing,
                period.standingOf(
                    Material.of(
                        "Jar", List.of(one("Jar", 500).get(0).reference()), Metadata.of(dates))),
                dates.toString()));
    assertThrows(InputException.class, () -> Period.parse("1900", "1800"));
  }
}
