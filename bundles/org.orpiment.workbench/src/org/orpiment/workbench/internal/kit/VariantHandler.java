package org.orpiment.workbench.internal.kit;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** A handler of several commands. In plugin.xml, each names its variant after the class. */
public abstract class VariantHandler extends AbstractHandler implements IExecutableExtension {
  private String variant = "";

  @Override
  public final void setInitializationData(
      IConfigurationElement element, String property, Object data) {
    variant = String.valueOf(data);
  }

  protected final String variant() {
    return variant;
  }

  protected final IllegalStateException unknownVariant() {
    return new IllegalStateException("plugin.xml names an unknown command: " + variant);
  }
}
