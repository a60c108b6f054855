package org.orpiment.workbench.internal.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Procedure;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.internal.shared.CampaignPaths;
import org.orpiment.model.Progress;
import org.orpiment.workbench.internal.kit.History;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Listeners;
import org.orpiment.workbench.internal.kit.Typing;

/**
 * A campaign with its unsaved changes, shared by all parts that show it. For the display's thread.
 */
public final class OpenCampaign {
  /** For each id, the artwork, spot and measurement that it names or lies in. */
  record Index(
      Map<String, Artwork> artworks,
      Map<String, Spot> spots,
      Map<String, Measurement> measurements) {}

  private final CampaignStore store;
  private final History history = new History();
  private final Listeners changes = new Listeners();
  private Analyses analyses;
  private Campaign current;
  private Campaign clean;
  private boolean dirty;
  private Optional<Index> index = Optional.empty();

  /** Reads a campaign and finds its stale analyses. Not for the display's thread. */
  OpenCampaign(Path folder, Progress progress) {
    store = CampaignStore.open(folder, progress);
    analyses = Analyses.of(store);
    current = analyses.check(store.campaign(), progress);
    clean = current;
  }

  public Path folder() {
    return store.folder();
  }

  public CampaignStore store() {
    return store;
  }

  public Analyses analyses() {
    return analyses;
  }

  /** The campaign as it is now. */
  public Campaign get() {
    return current;
  }

  public Item item() {
    return new Item(this, Item.Kind.CAMPAIGN, "");
  }

  public History history() {
    return history;
  }

  /** Fired after each change, and after saving. */
  public Listeners changes() {
    return changes;
  }

  public boolean isDirty() {
    return dirty;
  }

  /** Makes a change that can be undone. */
  public void edit(String label, UnaryOperator<Campaign> change) {
    AtomicReference<Campaign> other = new AtomicReference<>(change.apply(current));
    if (!other.get().equals(current)) {
      // Swapping lets Redo bring back the results that arrived after the change, too.
      Runnable swap = () -> set(other.getAndSet(current));
      history.perform(label, swap, swap);
    }
  }

  /** Adds what follows from earlier changes, such as a result; it is no step of its own. */
  public void amend(UnaryOperator<Campaign> change) {
    set(change.apply(current));
  }

  private void set(Campaign next) {
    current = next;
    dirty = !next.equals(clean);
    index = Optional.empty();
    changes.fire();
    Campaigns.CHANGES.fire();
  }

  /**
   * Writes the changes. Returns false, after telling the user why, if they could not be written.
   */
  public boolean save() {
    Typing.commit();
    Campaign saving = current;
    boolean saved =
        Jobs.waitFor(
                "Saving " + saving.title(),
                progress -> {
                  store.save(saving);
                  return saving;
                })
            .isPresent();
    if (saved) {
      clean = saving;
      set(current);
    }
    return saved;
  }

  /** Forgets the libraries that it has read, and finds out which analyses that makes stale. */
  void recheck() {
    Analyses fresh = Analyses.of(store);
    Campaign before = current;
    analyses = fresh;
    Jobs.run(
        "Checking " + before.title(),
        progress -> fresh.check(before, progress),
        checked -> {
          if (current != before) {
            recheck();
            return;
          }
          clean = dirty ? clean : checked;
          set(checked);
        });
  }

  /** A procedure with its libraries named as the record needs them. */
  public Procedure adopted(Procedure procedure) {
    return procedure.withLibraries(
        procedure.libraries().stream()
            .map(
                source ->
                    source.startsWith("./")
                        ? source
                        : CampaignPaths.libraryReference(store.folder(), source))
            .toList());
  }

  /** A measurement with a setup; it follows the campaign's procedure if that is the same. */
  Measurement setUp(Measurement measurement, Setup setup) {
    Measurement changed =
        measurement.withReadOptions(setup.reading()).withGuidance(setup.guidance());
    Procedure procedure = adopted(setup.procedure());
    return procedure.equals(current.procedure())
        ? changed.withProcedureOf(current)
        : changed.withProcedure(procedure);
  }

  Index index() {
    if (index.isEmpty()) {
      Index made = new Index(new HashMap<>(), new HashMap<>(), new HashMap<>());
      for (Artwork artwork : current.artworks()) {
        made.artworks().put(artwork.id(), artwork);
        for (Spot spot : artwork.spots()) {
          made.artworks().put(spot.id(), artwork);
          made.spots().put(spot.id(), spot);
          for (Measurement measurement : spot.measurements()) {
            made.artworks().put(measurement.id(), artwork);
            made.spots().put(measurement.id(), spot);
            made.measurements().put(measurement.id(), measurement);
          }
        }
      }
      index = Optional.of(made);
    }
    return index.get();
  }
}
