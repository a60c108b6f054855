package org.orpiment.cli.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.dating.Dating;
import org.orpiment.campaign.internal.shared.Palettes;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.cli.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints palettes side by side. */
@Command(
    name = "compare",
    description = "Compare the palettes of the artworks.",
    footer = "%nExample:%n  orpiment campaign compare survey --artwork Harbour --artwork Lemons")
final class CompareCommand implements Action {
  private static final int MOST_COLUMNS = 8;

  @Mixin private Folder folder = new Folder();

  @Option(names = "--artwork", paramLabel = "TITLE", description = "Only these artworks.")
  private List<String> titles = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    CampaignStore store = folder.open(terminal);
    List<Artwork> artworks =
        Analyses.of(store).check(Names.only(store.campaign(), titles), terminal).artworks();
    Palettes palettes = Palettes.of(artworks);
    boolean sideBySide = artworks.size() <= MOST_COLUMNS;
    TextTable table =
        new TextTable()
            .row(
                Stream.concat(
                        Stream.of("Material"),
                        sideBySide
                            ? artworks.stream().map(Artwork::title)
                            : Stream.of("Artworks", "Of which it counts in"))
                    .toArray(String[]::new));
    palettes
        .byMaterial()
        .forEach(
            (material, entries) -> {
              Stream<String> cells =
                  sideBySide
                      ? artworks.stream()
                          .map(
                              artwork ->
                                  Optional.ofNullable(entries.get(artwork.id()))
                                      .map(entry -> entry.standing().label())
                                      .orElse("-"))
                      : Stream.of(
                          Integer.toString(entries.size()),
                          Long.toString(
                              entries.values().stream()
                                  .filter(entry -> entry.standing().counts())
                                  .count()));
              table.row(Stream.concat(Stream.of(material), cells).toArray(String[]::new));
            });
    terminal.out().print(table.render(""));
    if (artworks.size() > 1) {
      TextTable nearest = new TextTable().row("Artwork", "Closest palette", "Materials in common");
      for (Dating dating : palettes.datings()) {
        Optional<Dating> closest = palettes.closest(dating);
        nearest.row(
            dating.artwork().title(),
            closest.map(other -> other.artwork().title()).orElse("-"),
            closest
                .map(other -> Math.round(100 * Palettes.similarity(dating, other)) + "%")
                .orElse("none"));
      }
      terminal.out().println();
      terminal.out().print(nearest.render(""));
    }
  }
}
