package org.orpiment.workbench.internal.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Settings;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.preprocessing.Step;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.ParameterForm;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.kit.Picker;
import org.orpiment.workbench.internal.kit.Rows;
import org.orpiment.workbench.internal.session.Item;
import org.orpiment.workbench.internal.session.SetSteps;

/** Merges repeated spectra of a spot into a new one, which stands first in the spot. */
public final class MergeDialog extends FormDialog {
  private static final String TITLE = "Merge Repeats";
  private static final String WRITTEN_FORMAT = "jcamp";
  private static final int LIST_HEIGHT = 130;
  private static final int MOST_NAMED = 20;

  private final Item spot;
  private final Step step;

  private MergeDialog(Item spot, Step step) {
    super(TITLE, "Merge");
    this.spot = spot;
    this.step = step;
  }

  /**
   * Opens the dialog for the spot that an item is or lies in, asking for the step if several merge.
   */
  static void open(Item item) {
    List<Step> steps = Step.POINT.all().stream().filter(SetSteps::merges).toList();
    (steps.size() == 1
            ? Optional.of(steps.get(0))
            : Picker.pick(
                TITLE,
                "Next",
                steps,
                step -> step.descriptor().name(),
                step -> step.descriptor().summary()))
        .ifPresent(step -> open(item, step));
  }

  /** Opens the dialog for the spot that an item is or lies in. */
  public static void open(Item item, Step step) {
    Item spot = item.of(item.spot().orElseThrow());
    if (spot.measurements().size() < 2) {
      MessageDialog.openInformation(
          Parts.shell(),
          TITLE,
          Controls.literal(
              "“"
                  + spot.name()
                  + "” has no repeats. Import them into this spot, or drag them to it in the explorer."));
    } else {
      new MergeDialog(spot, step).open();
    }
  }

  @Override
  protected Runnable createForm(Composite parent) {
    Controls.hint(
        parent,
        "A campaign's recipe gets one spectrum at a time, so the ticked spectra are merged into a new one of “"
            + spot.name()
            + "”. They stay as they are.");
    List<Measurement> all = spot.measurements();
    Set<Measurement> ticked = new HashSet<>(all);
    Rows<Measurement> rows =
        new Rows<Measurement>(parent, SWT.SINGLE | SWT.BORDER | SWT.CHECK)
            .column("Spectrum", 1, Measurement::name)
            .ticking(ticked);
    ((GridData) rows.control().getLayoutData()).heightHint = LIST_HEIGHT;
    rows.show(all);
    rows.check(ticked::contains);
    ParameterForm form =
        new ParameterForm(parent, step.descriptor(), (name, text) -> {}).explained();
    return () -> {
      form.check();
      if (ticked.size() < 2) {
        throw new InputException("fewer than two spectra are ticked", "Tick the repeats.");
      }
      Recipe recipe = Recipe.EMPTY.then(step, form.appliedTo(Settings.NONE).argumentsFor(step));
      List<Measurement> repeats = all.stream().filter(ticked::contains).toList();
      add(
          Jobs.waitFor(TITLE, progress -> merge(repeats, recipe, progress))
              .orElseThrow(
                  () ->
                      new InputException("nothing was merged", "Choose other spectra or values.")));
    };
  }

  private List<Measurement> merge(List<Measurement> repeats, Recipe recipe, Progress progress) {
    CampaignStore store = spot.campaign().store();
    Map<List<Object>, SpectrumSet> files = new HashMap<>();
    List<Spectrum> spectra = new ArrayList<>();
    for (Measurement repeat : repeats) {
      progress.report("Reading", spectra.size(), repeats.size());
      progress.checkCancelled();
      spectra.add(
          files
              .computeIfAbsent(
                  List.of(repeat.file(), repeat.readOptions()),
                  key -> store.files().spectra(repeat))
              .get(repeat.index()));
    }
    String names =
        repeats.stream()
            .limit(MOST_NAMED)
            .map(Measurement::name)
            .collect(
                Collectors.joining(
                    ", ",
                    "",
                    repeats.size() > MOST_NAMED
                        ? " and " + (repeats.size() - MOST_NAMED) + " more"
                        : ""));
    return importAsFile(
            recipe.apply(SpectrumSet.of(spectra), progress),
            "Merged from " + repeats.size() + " spectra",
            store)
        .stream()
        .map(merged -> merged.withNotes("Computed by '" + recipe + "' from " + names + "."))
        .map(merged -> repeats.get(0).procedure().map(merged::withProcedure).orElse(merged))
        .toList();
  }

  private static List<Measurement> importAsFile(
      SpectrumSet spectra, String name, CampaignStore store) {
    try {
      Path folder = Files.createTempDirectory("orpiment");
      Path file =
          folder.resolve(name + "." + SpectrumFiles.writer(WRITTEN_FORMAT).endings().get(0));
      try {
        SpectrumFiles.write(spectra, file, WRITTEN_FORMAT);
        return store.importSpectra(file, ReadOptions.NONE);
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private void add(List<Measurement> merged) {
    spot.editSpot(
        TITLE,
        now ->
            now.withMeasurements(
                Stream.concat(merged.stream(), now.measurements().stream()).toList()));
    Jobs.onDisplay(() -> Items.show(spot.of(merged.get(0))));
  }
}
