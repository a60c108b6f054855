package org.orpiment.cli.internal.campaign;

import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.YearRange;
import org.orpiment.campaign.dating.Dating;
import org.orpiment.campaign.internal.shared.Palettes;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.cli.internal.TextTable;
import org.orpiment.model.internal.shared.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a campaign or its artworks. */
@Command(
    name = "show",
    description = "List the artworks; or show one with its spots, palette and dating.",
    footer = "%nExample:%n  orpiment campaign show survey --artwork Harbour")
final class ShowCommand implements Action {
  private enum Format {
    TEXT,
    JSON
  }

  @Mixin private Folder folder = new Folder();

  @Option(names = "--artwork", paramLabel = "TITLE", description = Names.ARTWORK)
  private List<String> titles = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, or json with one line for each artwork.")
  private Format format = Format.TEXT;

  @Override
  public void run(Terminal terminal) {
    CampaignStore store = folder.open(terminal);
    Campaign campaign = Analyses.of(store).check(Names.only(store.campaign(), titles), terminal);
    List<Dating> datings = Palettes.of(campaign.artworks()).datings();
    PrintWriter out = terminal.out();
    if (format == Format.JSON) {
      datings.forEach(dating -> out.println(json(dating)));
    } else if (titles.isEmpty()) {
      CampaignText.line(
          out,
          campaign.title()
              + (campaign.isSimulated() ? " (simulated)" : "")
              + ": "
              + Numbers.count(datings.size(), "artwork", "artworks"));
      out.print(datings.isEmpty() ? "" : overview(datings));
    } else {
      for (Dating dating : datings) {
        CampaignText.findings(dating, out);
        CampaignText.dating(dating, out);
      }
    }
  }

  private static String overview(List<Dating> datings) {
    TextTable table =
        new TextTable()
            .row("Artwork", "Claimed", "Spots", "Spectra", "To analyse", "Earliest", "Outcome");
    for (Dating dating : datings) {
      Artwork artwork = dating.artwork();
      table.row(
          artwork.title(),
          CampaignText.claimed(artwork),
          Integer.toString(artwork.spots().size()),
          Integer.toString(artwork.measurements().size()),
          Long.toString(
              artwork.measurements().stream()
                  .map(Measurement::status)
                  .filter(
                      Set.of(Measurement.Status.NOT_ANALYSED, Measurement.Status.STALE)::contains)
                  .count()),
          dating.earliestLikely().map(limit -> YearRange.label(limit.year())).orElse("-"),
          dating.outcome().label());
    }
    return table.render("  ");
  }

  private static String json(Dating dating) {
    Artwork artwork = dating.artwork();
    Map<String, Object> line =
        fields(
            "id",
            artwork.id(),
            "title",
            artwork.title(),
            "artist",
            artwork.artist(),
            "outcome",
            CampaignText.word(dating.outcome()),
            "summary",
            dating.summary());
    artwork
        .claimed()
        .ifPresent(years -> line.put("claimed", fields("from", years.from(), "to", years.to())));
    dating.earliestPossible().ifPresent(limit -> line.put("earliest_possible", json(limit)));
    dating.earliestLikely().ifPresent(limit -> line.put("earliest_likely", json(limit)));
    line.put(
        "palette",
        dating.palette().stream()
            .map(
                entry ->
                    fields(
                        "name",
                        entry.substance().name(),
                        "standing",
                        CampaignText.word(entry.standing()),
                        "spots",
                        entry.spotNumbers()))
            .toList());
    line.put(
        "remarks",
        dating.remarks().stream()
            .map(
                remark ->
                    fields(
                        "kind",
                        CampaignText.word(remark.kind()),
                        "material",
                        remark.material(),
                        "text",
                        remark.text(),
                        "source",
                        remark.source()))
            .toList());
    return new GsonBuilder().disableHtmlEscaping().create().toJson(line);
  }

  private static Map<String, Object> json(Dating.Limit limit) {
    return fields("year", limit.year(), "set_by", limit.setBy().substance().name());
  }

  private static Map<String, Object> fields(Object... namesAndValues) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return fields;
  }
}
