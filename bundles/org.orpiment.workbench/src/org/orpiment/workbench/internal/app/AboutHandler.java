package org.orpiment.workbench.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.orpiment.model.internal.shared.Product;
import org.orpiment.workbench.internal.kit.Icons;
import org.orpiment.workbench.internal.kit.Parts;

/** Shows the product's name, version and licence. */
public final class AboutHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String text =
        """
        Orpiment %s

        Names the pigments in Raman spectra of paint, says how sure that is, and what it means for an artwork's date.

        Free software under the Apache License 2.0. Built with the Eclipse Platform, SWTChart and Apache Commons Math; NOTICE.md lists all components.

        Java %s
        Preferences and log: %s"""
            .formatted(Product.version(), Runtime.version(), Platform.getLocation());
    new MessageDialog(Parts.shell(), "About Orpiment", null, text, MessageDialog.NONE, 0, "Close") {
      @Override
      public Image getImage() {
        return Icons.image("logo");
      }
    }.open();
    return null;
  }
}
