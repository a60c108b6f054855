package org.orpiment.cli.internal.identify;

import java.util.List;
import java.util.Locale;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Component;
import org.orpiment.identification.Explanation;
import org.orpiment.identification.Identification;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;

/**
 * The result for one spectrum of a file.
 *
 * @param index its place in the file, from 0
 * @param count the number of spectra in the file
 * @param pooled the number of spectra that were pooled for it; 1 for a single one
 * @param explanations of the materials that the analyst asked about
 */
record SpectrumResult(
    String file,
    int index,
    int count,
    int pooled,
    String name,
    Analyser analyser,
    Identification result,
    List<Explanation> explanations,
    ElementAnswer elements) {
  /** Whether a component's references are drawn from a band table, not measured. */
  boolean isDrawn(Component component) {
    for (Reference reference :
        analyser.library().find(component.name()).map(Material::references).orElse(List.of())) {
      if (reference.isDrawn()
          && (component.reference().isEmpty() || reference.id().equals(component.reference()))) {
        return true;
      }
    }
    return false;
  }

  String verdict() {
    return result.verdict().name().toLowerCase(Locale.ROOT);
  }
}
