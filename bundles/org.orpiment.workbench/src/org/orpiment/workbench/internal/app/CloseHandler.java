package org.orpiment.workbench.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.kit.Typing;

/** Closes the editor in front. The platform's own command refuses while a view has the focus. */
public final class CloseHandler extends AbstractHandler {
  @Override
  public boolean isEnabled() {
    return Parts.page().getActiveEditor() != null;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Typing.commit();
    Parts.page().closeEditor(Parts.page().getActiveEditor(), true);
    return null;
  }
}
