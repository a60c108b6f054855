package org.orpiment.workbench.internal.session;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISaveablePart2;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Parts;

/** What the user wants done with unsaved changes. */
public enum SaveAnswer {
  SAVE,
  LEAVE,
  CANCEL;

  /** Asks, with the texts of the buttons for saving and for not saving. */
  public static SaveAnswer ask(String question, String save, String leave) {
    int button =
        MessageDialog.open(
            MessageDialog.QUESTION_WITH_CANCEL,
            Parts.shell(),
            "Unsaved Changes",
            Controls.literal(question),
            SWT.NONE,
            save,
            leave,
            IDialogConstants.CANCEL_LABEL);
    return button == 0 ? SAVE : button == 1 ? LEAVE : CANCEL;
  }

  static SaveAnswer askAbout(OpenCampaign campaign, String consequence, String leave) {
    return ask(
        "“" + campaign.get().title() + "” has unsaved changes. " + consequence, "&Save", leave);
  }

  /** The platform's code for it. */
  public int code() {
    return switch (this) {
      case SAVE -> ISaveablePart2.YES;
      case LEAVE -> ISaveablePart2.NO;
      case CANCEL -> ISaveablePart2.CANCEL;
    };
  }
}
