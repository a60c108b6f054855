package org.orpiment.workbench.internal.kit;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Texts;

/** A dialog whose content is a column of controls, and which stays open if its action fails. */
public abstract class FormDialog extends Dialog {
  private static final int WIDTH = 520;

  private final String title;
  private final String verb;
  private Runnable action = () -> {};
  private Consumer<String> showProblem = message -> {};

  /** A dialog with a title, whose default button bears the verb. */
  protected FormDialog(String title, String verb) {
    super(Parts.shell());
    this.title = title;
    this.verb = verb;
  }

  /** Adds the controls to a grid of one column, and returns what the default button does. */
  protected abstract Runnable createForm(Composite parent);

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridData) area.getLayoutData()).widthHint = WIDTH;
    action = createForm(area);
    Label problem = Controls.problem(area);
    showProblem =
        message -> {
          Controls.setMessage(problem, message);
          grow();
        };
    return area;
  }

  /** Typing starts in the first field, and not on the default button. */
  @Override
  public void create() {
    super.create();
    Controls.first(Text.class, getDialogArea())
        .map(Control.class::cast)
        .orElse(getDialogArea())
        .setFocus();
  }

  /** Makes room for content that has grown since the dialog opened. */
  protected final void grow() {
    Shell shell = getShell();
    if (shell.isVisible()) {
      shell.layout(true, true);
      shell.setSize(
          shell.getSize().x,
          Math.max(shell.getSize().y, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
    }
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    Typing.commit();
    try {
      action.run();
      super.okPressed();
    } catch (InputException e) {
      showProblem.accept(Texts.capital(Errors.describe(e)));
    }
  }
}
