package org.orpiment.workbench.internal.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.orpiment.identification.internal.library.Finding;
import org.orpiment.identification.internal.library.LibraryCheck;
import org.orpiment.io.internal.editing.LibraryDraft;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Reference;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.internal.PlotPanel;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.LatestJob;
import org.orpiment.workbench.internal.kit.RichText;
import org.orpiment.workbench.internal.kit.Rows;
import org.orpiment.workbench.internal.kit.Words;

/** Near twins, short ranges, poor references, and the files that were left out. */
final class CheckPage {
  /** A finding, with what to plot for it. */
  private record Line(
      String kind,
      String material,
      String subject,
      String message,
      List<Map.Entry<String, Reference>> spectra) {}

  private final Study<List<Line>> study;
  private final Rows<Line> rows;
  private final RichText text;
  private final PlotPanel panel;
  private final LatestJob job;

  CheckPage(Composite parent, OpenLibrary library) {
    study = new Study<>(parent, "Checking " + library.draft().name(), library, CheckPage::check);
    rows =
        new Rows<Line>(study.content(), SWT.SINGLE | SWT.VIRTUAL)
            .column("Finding", 3, Line::kind)
            .column("Material", 5, Line::material)
            .column("Twin or reference", 5, Line::subject)
            .withTips(Line::message)
            .onSelect(this::follow);
    SashForm right = new SashForm(study.content(), SWT.VERTICAL);
    panel = new PlotPanel(right);
    text = new RichText(right);
    right.setWeights(72, 28);
    job = new LatestJob("Showing a finding", right);
    study.onResult(found -> show(found, library.draft().notes()));
  }

  Control control() {
    return study.page();
  }

  private static List<Line> check(Library library, Settings settings, Progress progress) {
    return LibraryCheck.run(library, settings, progress).stream()
        .map(
            finding -> {
              boolean twins = finding.kind() == Finding.Kind.NEAR_TWINS;
              List<Map.Entry<String, Reference>> spectra = new ArrayList<>();
              String subject = finding.subject();
              for (String name :
                  twins ? List.of(finding.material(), subject) : List.of(finding.material())) {
                for (Reference reference : library.find(name).orElseThrow().references()) {
                  if (twins
                      ? reference == library.find(name).orElseThrow().references().get(0)
                      : reference.id().equals(finding.subject())) {
                    spectra.add(Map.entry(name, reference));
                    subject = twins ? subject : LibraryDraft.label(reference);
                  }
                }
              }
              return new Line(
                  Words.capital(finding.kind().label()),
                  finding.material(),
                  subject,
                  finding.message() + (twins ? " The plot shows the first reference of each." : ""),
                  spectra);
            })
        .toList();
  }

  private String show(List<Line> found, List<String> notes) {
    List<Line> all =
        Stream.concat(
                notes.stream()
                    .map(
                        note ->
                            new Line(
                                "Left out",
                                "",
                                note.replaceFirst("^.*?([^/\\\\]*): .*$", "$1"),
                                note,
                                List.of())),
                found.stream())
            .toList();
    rows.show(all);
    rows.select(line -> line == all.get(0));
    follow();
    Controls.setShown(study.content(), !all.isEmpty());
    return all.isEmpty()
        ? "No near twins, short ranges or poor references."
        : all.stream()
            .collect(Collectors.groupingBy(Line::kind, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(kind -> kind.getKey() + ": " + kind.getValue() + ".")
            .collect(Collectors.joining("   "));
  }

  private void follow() {
    rows.selected()
        .ifPresent(
            line -> {
              text.show(out -> out.line(line.message(), Ink.MAIN));
              job.start(
                  progress -> ReferencePlots.overlay(line.spectra()),
                  panel::show,
                  message -> text.show(out -> out.line(message, Ink.ALERT)));
            });
  }
}
