package org.orpiment.workbench.internal.library;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.orpiment.io.Libraries;
import org.orpiment.model.library.Material;
import org.orpiment.workbench.internal.kit.Words;

/** Offers the names of materials while the user types. */
final class NameProposals {
  private static final int MOST = 30;

  private NameProposals() {}

  /** Offers those of the given materials, and then the starter library's. */
  static void offer(Text field, List<Material> materials) {
    List<String> names =
        Stream.concat(materials.stream(), Libraries.starter().materials().stream())
            .map(Material::name)
            .distinct()
            .toList();
    ContentProposalAdapter proposals =
        new ContentProposalAdapter(
            field,
            new TextContentAdapter(),
            (typed, position) ->
                names.stream()
                    .filter(name -> Words.matches(name, typed) && !name.equals(typed))
                    .limit(MOST)
                    .map(ContentProposal::new)
                    .toArray(IContentProposal[]::new),
            null,
            null);
    proposals.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    proposals.setPopupSize(new Point(340, 100));
  }
}
