package org.orpiment.cli.internal.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.model.InputException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.faults.PluginFaults;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.report.Report;
import org.orpiment.report.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a campaign's report. */
@Command(
    name = "report",
    description = "Write a campaign's report as HTML, PDF or CSV.",
    footer = "%nExample:%n  orpiment report examples/campaign --out report.pdf")
public final class ReportCommand implements Action {
  @Mixin private Folder folder = new Folder();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write; its ending chooses the format. Repeat it for several.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "The format, whatever the ending; 'orpiment methods reports' lists them.")
  private String format = "";

  @Option(names = "--artwork", paramLabel = "TITLE", description = "Report only on these artworks.")
  private List<String> titles = new ArrayList<>();

  @Mixin private SettingsOption settingsOption = new SettingsOption();

  @Override
  public void run(Terminal terminal) {
    Settings settings = settingsOption.settings();
    Map<Path, ReportFormat> formats = new LinkedHashMap<>();
    files.forEach(
        file ->
            formats.put(
                file, format.isEmpty() ? Report.formatFor(file) : ReportFormat.POINT.get(format)));
    CampaignStore store = folder.open(terminal);
    Campaign campaign = Names.only(store.campaign(), titles);
    Set<String> told =
        store.problems().stream()
            .map(InputException::getMessage)
            .collect(Collectors.toCollection(HashSet::new));
    formats.forEach(
        (file, chosen) -> {
          try {
            Report.write(store, campaign, chosen, settings, file, terminal).stream()
                .filter(fault -> told.add(fault.getMessage()))
                .forEach(terminal::fail);
            terminal.message("wrote " + file + ".");
          } catch (InputException e) {
            terminal.fail(e);
          } catch (RuntimeException e) {
            terminal.fail(file + ": " + PluginFaults.blame(e).orElseThrow(() -> e));
          }
        });
    long pending =
        campaign.places().stream()
            .filter(
                place ->
                    place.measurement().analysis().isEmpty()
                        || !place.measurement().staleness().isEmpty())
            .count();
    if (pending > 0) {
      terminal.message(
          "the report shows "
              + Numbers.count(pending, "spectrum", "spectra")
              + " as not analysed or out of date; run 'orpiment campaign analyse' first.");
    }
  }
}
