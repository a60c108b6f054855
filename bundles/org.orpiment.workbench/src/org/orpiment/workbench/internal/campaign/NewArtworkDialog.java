package org.orpiment.workbench.internal.campaign;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orpiment.campaign.Artwork;
import org.orpiment.model.InputException;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.FileChoosers;
import org.orpiment.workbench.internal.kit.FormDialog;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.session.OpenCampaign;

/** Adds an artwork, with its photograph, and opens it. */
final class NewArtworkDialog extends FormDialog {
  private final OpenCampaign campaign;

  NewArtworkDialog(OpenCampaign campaign) {
    super("New Artwork", "Add");
    this.campaign = campaign;
  }

  @Override
  protected Runnable createForm(Composite parent) {
    Controls.hint(
        parent,
        "The artwork joins “"
            + campaign.get().title()
            + "”. Its pigments will be checked against the claimed date.");
    RecordForm<Artwork> form = Forms.catalogue(parent, Artwork.of("Untitled"), (label, edit) -> {});
    Text photograph =
        Controls.pathField(
            form.panel(),
            "Photograph",
            "",
            () -> FileChoosers.open("Choose a Photograph", Photographs.FILTERS));
    photograph.setMessage("Optional");
    Controls.first(Text.class, form.panel()).ifPresent(Text::selectAll);
    return () -> {
      Artwork described = form.value();
      Optional<Artwork> artwork = Optional.of(described);
      if (!photograph.getText().isBlank()) {
        Path file = Controls.pathIn(photograph);
        artwork =
            Jobs.waitFor(
                "Add Photograph",
                progress -> described.with(campaign.store().importPhotograph(file)));
      }
      Artwork added =
          artwork.orElseThrow(
              () -> new InputException("the photograph was not added", "Choose another, or none."));
      campaign.edit("Add Artwork", all -> all.with(added));
      Jobs.onDisplay(() -> Items.show(campaign.item().of(added)));
    };
  }
}
