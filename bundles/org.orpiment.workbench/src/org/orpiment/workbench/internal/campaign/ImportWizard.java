package org.orpiment.workbench.internal.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Photograph;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Errors;
import org.orpiment.workbench.internal.kit.Icons;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.kit.Typing;
import org.orpiment.workbench.internal.session.Item;
import org.orpiment.workbench.internal.session.LooseFile;
import org.orpiment.workbench.internal.session.OpenCampaign;

/** Copies spectra into a campaign: first how each file is read, then where they belong. */
public final class ImportWizard extends Wizard {
  private record Imported(
      Map<Path, List<Measurement>> byFile, List<Photograph> photographs, List<String> faults) {}

  private static final int WIDTH = 1120;
  private static final int HEIGHT = 440;

  private final ImportFilesPage files;
  private final ImportPlacePage place;
  private final Optional<LooseFile> loose;

  private ImportWizard(Item target, List<Path> paths, Optional<LooseFile> loose) {
    this.loose = loose;
    files =
        new ImportFilesPage(
            paths, loose.map(file -> file.setup().reading()).orElse(ReadOptions.NONE));
    place = new ImportPlacePage(target, files::pictures);
    place.changes().add(() -> files.setTitle(Controls.literal("Files" + place.describe())));
    setWindowTitle("Import Spectra");
    setNeedsProgressMonitor(true);
    setDefaultPageImageDescriptor(Icons.descriptor("logo"));
    addPage(files);
    addPage(place);
  }

  /** Opens the wizard with files or folders, to import them at or within an item. */
  static void open(Item target, List<Path> paths) {
    new ImportWizard(target, paths, Optional.empty()).show();
  }

  /** Opens the wizard for the current campaign, or for a new one if none is open. */
  public static void open(List<Path> paths) {
    CampaignHandler.currentOrNew().ifPresent(target -> open(target, paths));
  }

  /** Takes a loose file into a campaign, with its setup and verdicts. Returns that campaign. */
  public static Optional<OpenCampaign> keep(LooseFile file) {
    return CampaignHandler.currentOrNew()
        .map(target -> new ImportWizard(target, List.of(file.file()), Optional.of(file)))
        .filter(ImportWizard::show)
        .map(wizard -> wizard.place.campaign());
  }

  private boolean show() {
    WizardDialog dialog = new WizardDialog(Parts.shell(), this);
    dialog.setPageSize(WIDTH, HEIGHT);
    dialog.create();
    // With the default button disabled, nothing would have the focus, and no key would work.
    Controls.first(Text.class, files.getControl()).ifPresent(Control::setFocus);
    return dialog.open() == org.eclipse.jface.window.Window.OK;
  }

  /** Spectra must not land in a place that the user has not seen or pointed at. */
  @Override
  public boolean canFinish() {
    return super.canFinish() && (getContainer().getCurrentPage() == place || place.isGiven());
  }

  @Override
  public boolean performFinish() {
    Typing.commit();
    OpenCampaign campaign = place.campaign();
    Map<Path, ReadOptions> wanted = files.chosen();
    List<Path> pictures = place.photographs();
    Optional<Imported> done =
        Jobs.runIn(
            getContainer(),
            "Importing",
            progress -> copy(wanted, pictures, campaign.store(), progress));
    if (done.isEmpty()) {
      return false;
    }
    Map<Path, List<Measurement>> byFile = done.get().byFile();
    Errors.showAll(
        "Import Spectra", "Some files could not be read and were left out.", done.get().faults());
    if (byFile.isEmpty()) {
      return false;
    }
    loose.ifPresent(
        file ->
            byFile.computeIfPresent(
                file.file(), (path, all) -> all.stream().map(file.handOver(campaign)).toList()));
    Artwork artwork = withAll(place.withSpectra(byFile), done.get().photographs());
    campaign.edit("Import Spectra", all -> all.with(artwork));
    loose.filter(file -> byFile.containsKey(file.file())).ifPresent(LooseFile::markKept);
    List<Measurement> added = byFile.values().stream().flatMap(List::stream).toList();
    boolean analyse = place.shouldAnalyse();
    Jobs.onDisplay(() -> follow(campaign.item(), artwork, added, analyse));
    return true;
  }

  /** A folder that is imported again brings its pictures again. */
  private static Artwork withAll(Artwork artwork, List<Photograph> photographs) {
    Artwork changed = artwork;
    for (Photograph photograph : photographs) {
      if (changed.photographs().stream().noneMatch(each -> each.file().equals(photograph.file()))) {
        changed = changed.with(photograph);
      }
    }
    return changed;
  }

  private static void follow(
      Item campaign, Artwork artwork, List<Measurement> added, boolean analyse) {
    Item shown = added.size() == 1 ? campaign.of(added.get(0)) : campaign.of(artwork);
    ExplorerView.reveal(shown);
    Parts.status("Imported " + Numbers.count(added.size(), "spectrum", "spectra") + ".");
    // A spectrum is identified as it opens.
    if (analyse || added.size() > 1) {
      Items.open(shown);
    }
    if (analyse && added.size() > 1) {
      BatchAnalysis.run(campaign.campaign(), added, () -> {});
    }
  }

  private static Imported copy(
      Map<Path, ReadOptions> files, List<Path> pictures, CampaignStore store, Progress progress) {
    Imported imported = new Imported(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    List<Path> all = Stream.concat(files.keySet().stream(), pictures.stream()).toList();
    for (int i = 0; i < all.size(); i++) {
      progress.checkCancelled();
      Path file = all.get(i);
      ReadOptions options = files.get(file);
      try {
        if (options == null) {
          imported.photographs().add(store.importPhotograph(file));
        } else {
          imported.byFile().put(file, store.importSpectra(file, options));
        }
      } catch (InputException e) {
        imported.faults().add(Errors.describe(e.in(file.toString())));
      }
      progress.report("Importing", i + 1, all.size());
    }
    return imported;
  }
}
