package org.orpiment.workbench.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orpiment.io.internal.editing.Arrival;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Spectrum;
import org.orpiment.model.library.Material;
import org.orpiment.workbench.internal.LibraryShelf;
import org.orpiment.workbench.internal.kit.Choice;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.session.Examination;

/** Asks which of the user's libraries is to get some references. Its editor then shows them. */
public final class TargetDialog extends FormDialog {
  private final String about;
  private final String except;
  private final Optional<String> material;
  private final Function<String, List<Arrival>> arrivals;

  private TargetDialog(
      String about,
      String except,
      Optional<String> material,
      Function<String, List<Arrival>> arrivals) {
    super("Add to a Library", "Add");
    this.about = about;
    this.except = except;
    this.material = material;
    this.arrivals = arrivals;
  }

  /** Copies materials of the library with the given source. */
  static void copy(String source, List<Material> materials) {
    new TargetDialog(
            "Copies "
                + (materials.size() == 1
                    ? materials.get(0).name()
                    : materials.size() + " materials")
                + " with all references, dates and sources.",
            source,
            Optional.empty(),
            name -> Arrival.of(materials))
        .open();
  }

  /** Adds the spectrum of an editor. Its identification is no proof, so no name is suggested. */
  static void add(Examination examination) {
    Examination.Preview preview =
        examination
            .preview()
            .orElseThrow(
                () ->
                    new InputException(
                        "the spectrum has not been read",
                        "Wait until it shows, or correct how it is read."));
    String name = examination.specimen().name();
    new TargetDialog(
            "Adds "
                + name
                + (preview.stages().isEmpty() ? "" : ", after its recipe,")
                + " as a reference. It should show one material, known by other means.",
            "",
            Optional.of(preview.raw().metadata().get(Metadata.MATERIAL).orElse("")),
            material -> List.of(Arrival.of(material, name, preview.processed())))
        .open();
  }

  /** Adds a spectrum that was computed, such as a separated component. */
  public static void add(String about, String name, Spectrum spectrum) {
    new TargetDialog(
            about, "", Optional.of(""), material -> List.of(Arrival.of(material, name, spectrum)))
        .open();
  }

  private List<String> targets() {
    return LibraryShelf.sources().stream()
        .filter(
            source ->
                !source.equals(except)
                    && !LibraryShelf.isInstalled(source)
                    && Files.isDirectory(Path.of(source)))
        .toList();
  }

  @Override
  protected Runnable createForm(Composite parent) {
    Controls.paragraph(parent, about);
    Composite grid = Controls.grid(parent, 3);
    Optional<Text> name =
        material.map(suggested -> Controls.span(Controls.field(grid, "Material", suggested), 2));
    name.ifPresent(field -> NameProposals.offer(field, List.of()));
    Controls.label(grid, "Library");
    Choice<String> target =
        Controls.choice(
            grid, (String source) -> LibraryShelf.nameOf(List.of(source)), source -> {});
    target.showAny(targets(), targets().stream().reduce((earlier, later) -> later));
    Controls.button(
        grid,
        "New Library…",
        () -> NewLibraryForm.ask().ifPresent(made -> target.show(targets(), made)));
    return () -> {
      String source =
          target
              .selected()
              .orElseThrow(
                  () ->
                      new InputException(
                          "you have no library that can be edited", "Press New Library."));
      if (name.filter(field -> field.getText().isBlank()).isPresent()) {
        throw new InputException("the material has no name", "Give it one.");
      }
      List<Arrival> coming = arrivals.apply(name.map(Text::getText).orElse(""));
      Jobs.onDisplay(() -> LibraryEditor.open(source, library -> library.receive(coming)));
    };
  }
}
