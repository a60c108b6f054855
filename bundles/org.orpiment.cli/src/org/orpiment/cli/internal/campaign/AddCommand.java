package org.orpiment.cli.internal.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.internal.shared.CampaignPaths;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Copies spectra into a campaign. */
@Command(
    name = "add",
    description = {
      "Copy spectra in, making the artwork and the spot if they are new.",
      "Without --spot, each spectrum gets a spot of its own, named after its file."
    },
    sortOptions = false,
    footer =
        "%nExample:%n  orpiment campaign add survey --artwork Harbour --dated 1880..1934 --spot Sky sky.txt")
final class AddCommand implements Action {
  @Mixin private Folder folder = new Folder();

  @Option(names = "--artwork", required = true, paramLabel = "TITLE", description = Names.ARTWORK)
  private String title = "";

  @Mixin private ArtworkOptions artworkDetails = new ArtworkOptions();

  @Option(
      names = "--spot",
      paramLabel = "NAME",
      description = "The spot that all the spectra belong to.")
  private String spotName = "";

  @Mixin private SpotOptions spotDetails = new SpotOptions();
  @Mixin private ConditionOptions conditions = new ConditionOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SettingsOption settings = new SettingsOption();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files of spectra, or folders of them.")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    ReadOptions options = input.readOptions(settings.settings());
    folder.edit(
        terminal,
        (store, say) -> {
          List<String> replaced = new ArrayList<>();
          Artwork artwork =
              artworkDetails.apply(ArtworkOptions.findOrMake(store, title), replaced::add);
          // Wrong usage should show before any file is copied.
          Spot named =
              spotDetails.apply(
                  Names.existing(artwork, spotName)
                      .orElse(Spot.of(spotName.isBlank() ? "any" : spotName)),
                  artwork);
          List<Measurement> imported = importAll(store, options, terminal);
          if (imported.isEmpty()) {
            return store.campaign();
          }
          Set<List<Object>> known =
              (spotName.isBlank() ? artwork.measurements() : named.measurements())
                  .stream()
                      .map(AddCommand::identity)
                      .collect(Collectors.toCollection(HashSet::new));
          List<Measurement> fresh =
              imported.stream()
                  .filter(each -> known.add(identity(each)))
                  .map(conditions::apply)
                  .toList();
          replaced.forEach(say);
          say.accept(
              "added "
                  + Numbers.count(fresh.size(), "spectrum", "spectra")
                  + " to '"
                  + artwork.title()
                  + "'."
                  + (fresh.size() < imported.size()
                      ? " Already there: "
                          + (imported.size() - fresh.size())
                          + "; 'orpiment campaign measurement' changes one."
                      : ""));
          return store
              .campaign()
              .with(
                  spotName.isBlank()
                      ? withOwnSpots(artwork, fresh)
                      : artwork.with(
                          named.withMeasurements(
                              Stream.concat(named.measurements().stream(), fresh.stream())
                                  .toList())));
        });
  }

  private static List<Object> identity(Measurement measurement) {
    return List.of(measurement.file(), measurement.index());
  }

  private List<Measurement> importAll(CampaignStore store, ReadOptions options, Terminal terminal) {
    // A folder that holds the campaign itself must not feed its own copies back in.
    List<Path> paths =
        SpectrumFiles.list(files).stream()
            .filter(path -> files.contains(path) || !CampaignPaths.isReserved(store.folder(), path))
            .toList();
    List<Measurement> imported = new ArrayList<>();
    Parallel.<Runnable>stream(
        "Adding files",
        paths.size(),
        i -> {
          try {
            List<Measurement> measurements = store.importSpectra(paths.get(i), options);
            return () -> {
              measurements
                  .get(0)
                  .readingNotes()
                  .forEach(note -> terminal.message(paths.get(i) + ": " + note));
              imported.addAll(measurements);
            };
          } catch (InputException e) {
            return () -> terminal.fail(e);
          }
        },
        Runnable::run,
        terminal);
    return imported;
  }

  private Artwork withOwnSpots(Artwork artwork, List<Measurement> measurements) {
    List<Spot> spots = new ArrayList<>(artwork.spots());
    Set<String> taken =
        spots.stream().map(Spot::name).collect(Collectors.toCollection(HashSet::new));
    for (Measurement measurement : measurements) {
      String file = measurement.file().name();
      String stem =
          file.replaceFirst("(?<=\\S)\\.[A-Za-z]\\w{0,4}$", "")
              + measurement.name().substring(Math.min(file.length(), measurement.name().length()));
      String name = stem;
      for (int copy = 2; !taken.add(name); copy++) {
        name = stem + " (" + copy + ")";
      }
      spots.add(spotDetails.apply(Spot.of(name), artwork).with(measurement));
    }
    return artwork.withSpots(spots);
  }
}
