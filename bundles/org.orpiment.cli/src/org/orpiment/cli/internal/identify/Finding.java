package org.orpiment.cli.internal.identify;

import java.util.Locale;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Component;
import org.orpiment.identification.Identification;
import org.orpiment.model.library.Reference;

/**
 * The result for one spectrum of a file.
 *
 * @param index its place in the file, from 0
 * @param count the number of spectra in the file
 */
record Finding(
    String file, int index, int count, String name, Analyser analyser, Identification result) {
  /** Whether a component's references are drawn from a band table, not measured. */
  boolean isDrawn(Component component) {
    return analyser.library().find(component.name()).stream()
        .flatMap(material -> material.references().stream())
        .filter(
            reference ->
                component.reference().isEmpty() || reference.id().equals(component.reference()))
        .anyMatch(Reference::isDrawn);
  }

  String verdict() {
    return result.verdict().name().toLowerCase(Locale.ROOT);
  }
}
