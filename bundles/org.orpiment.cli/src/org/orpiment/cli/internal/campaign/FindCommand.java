package org.orpiment.cli.internal.campaign;

import java.util.List;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Place;
import org.orpiment.campaign.dating.Sighting;
import org.orpiment.campaign.internal.shared.Palettes;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.cli.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the spots that hold a material. */
@Command(
    name = "find",
    description = "List every spot that holds a material.",
    footer = "%nExample:%n  orpiment campaign find survey PB15")
final class FindCommand implements Action {
  @Mixin private Folder folder = new Folder();

  @Parameters(
      index = "1",
      paramLabel = "MATERIAL",
      description = "A name, a synonym, or a word of the name.")
  private String material = "";

  @Override
  public void run(Terminal terminal) {
    CampaignStore store = folder.open(terminal);
    List<Sighting> found =
        Palettes.of(Analyses.of(store).check(store.campaign(), terminal).artworks()).find(material);
    if (found.isEmpty()) {
      terminal.message("no spot holds '" + material + "'.");
      return;
    }
    TextTable table =
        new TextTable().row("Artwork", "Spot", "Measurement", "Material", "Confidence", "Standing");
    for (Sighting sighting : found) {
      Place place = sighting.place();
      table.row(
          place.artwork().title(),
          sighting.spotNumber() + ". " + place.spot().name(),
          place.measurement().name(),
          sighting.substance().name(),
          CampaignText.confidence(sighting),
          sighting.standing().label());
    }
    terminal.out().print(table.render(""));
  }
}
