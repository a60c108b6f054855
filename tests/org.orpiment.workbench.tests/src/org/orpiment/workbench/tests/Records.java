package org.orpiment.workbench.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Spot;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.Progress;

/** Makes and reads campaigns on the disk, behind the window's back. */
final class Records {
  private Records() {}

  /** A campaign of the artwork "Panel", with a spot for each list of files. None is analysed. */
  static Path create(Path parent, List<List<Path>> spots) {
    CampaignStore store = CampaignStore.create(parent.resolve("Survey"), "Survey");
    Artwork artwork = Artwork.of("Panel");
    for (List<Path> files : spots) {
      artwork =
          artwork.with(
              Spot.of("Spot " + (artwork.spots().size() + 1))
                  .withMeasurements(
                      files.stream()
                          .flatMap(file -> store.importSpectra(file, ReadOptions.NONE).stream())
                          .toList()));
    }
    store.save(store.campaign().with(artwork));
    return store.folder();
  }

  static Campaign saved(Path campaign) {
    return CampaignStore.open(campaign, Progress.NONE).campaign();
  }

  /** Waits until the record on the disk passes a test, since saving goes on in the background. */
  static Campaign awaitSaved(Path campaign, Predicate<Campaign> test) {
    return Screen.await("the saved record", () -> Optional.of(saved(campaign)).filter(test));
  }
}
