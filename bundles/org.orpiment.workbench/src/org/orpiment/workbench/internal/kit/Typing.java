package org.orpiment.workbench.internal.kit;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Passes on what is typed into a field, without a button to press. */
public final class Typing {
  private static final int PAUSE_MS = 600;
  private static Runnable flushLatest = () -> {};

  private Typing() {}

  /** Passes a field's text on after Enter, on leaving the field, or after a pause in typing. */
  public static void onCommit(Text text, Consumer<String> commit) {
    AtomicBoolean pending = new AtomicBoolean();
    Runnable flush =
        () -> {
          if (!text.isDisposed() && pending.getAndSet(false)) {
            commit.accept(text.getText().strip());
          }
        };
    text.addListener(
        SWT.Modify,
        event -> {
          pending.set(true);
          flushLatest = text.isFocusControl() ? flush : flushLatest;
          text.getDisplay().timerExec(PAUSE_MS, flush);
        });
    text.addListener(SWT.FocusOut, event -> flush.run());
    text.addListener(SWT.DefaultSelection, event -> flush.run());
  }

  /** Passes on what is being typed at this moment, as before saving. */
  public static void commit() {
    flushLatest.run();
  }
}
