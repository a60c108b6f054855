package org.example.faulty;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.visualization.Scene;
import org.orpiment.visualization.Visualization;

/** A third party's view that fails in the way that the spectrum's name asks for. */
public final class FaultyView implements Visualization {
  private String fault = "";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("faulty", "Faulty", "Fails on purpose.");
  }

  @Override
  public boolean canShow(Scene scene) {
    fault = scene.raw().name();
    failAt("canShow");
    return fault.startsWith("fail at ");
  }

  @Override
  public Consumer<Scene> create(Composite parent) {
    new Label(parent, SWT.NONE).setText("Half built");
    failAt("create");
    return this::show;
  }

  private void show(Scene scene) {
    failAt("show");
    if (fault.equals("fail at an assertion")) {
      throw new AssertionError("broken promise");
    }
  }

  private void failAt(String step) {
    if (fault.equals("fail at " + step)) {
      throw new IllegalStateException("broken " + step);
    }
  }
}
