package org.orpiment.io.internal.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;

class JoinedFilesTest {
  @Test
  void aSpectrumIsReadOnceForItsValuesAndItsName() {
    Spectrum sky =
        Spectrum.of(new double[] {1, 2, 3}, new double[] {4, 6, 5}, AxisUnit.RAMAN_SHIFT)
            .withName("sky");
    AtomicInteger reads = new AtomicInteger();
    SpectrumSet table =
        SpectrumSet.lazy(
            2,
            index -> {
              reads.incrementAndGet();
              return sky;
            });
    JoinedFiles joined =
        new JoinedFiles(List.of(Path.of("a.csv"), Path.of("b.csv")), List.of(table, table));
    assertEquals("b.csv: sky", joined.spectra().get(3).name());
    assertEquals(1, reads.get());
  }
}
