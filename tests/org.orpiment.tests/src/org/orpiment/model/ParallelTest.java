package org.orpiment.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orpiment.model.internal.shared.Parallel;

class ParallelTest {
  @Test
  void keepsTheOrder() {
    assertEquals(
        IntStream.range(0, 1001).map(i -> i * i).boxed().toList(),
        Parallel.map("Squaring", 1001, i -> i * i, Progress.NONE));
  }

  @Test
  void passesOnAFault() {
    assertThrows(
        ArithmeticException.class,
        () -> Parallel.map("Dividing", 99, i -> 1 / (i - 50), Progress.NONE));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, long done, long total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class, () -> Parallel.map("Counting", 99, i -> i, cancelled));
  }
}
