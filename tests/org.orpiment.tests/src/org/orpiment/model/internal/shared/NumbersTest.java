package org.orpiment.model.internal.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void aConfidenceIsNeverOverstated() {
    assertEquals(
        List.of("0%", "29%", "89%", "90%", "99%", ">99%", ">99%"),
        Stream.of(0.0, 0.29, 0.8999, 0.9, 0.99, 0.996, 1.0).map(Numbers::confidence).toList());
  }

  @Test
  void aSmallPartDoesNotReadAsNothing() {
    assertEquals("<1%", Numbers.share(0.004));
    assertEquals("13%", Numbers.share(0.126));
    assertEquals("<0.1%", Numbers.percent(0.0002));
    assertEquals("0.0%", Numbers.percent(0));
    assertEquals("12.6%", Numbers.percent(0.126));
  }

  @Test
  void onlyExtremeNumbersGetAnExponent() {
    assertEquals(
        List.of("1235000", "0.5", "0", "-0.0001235", "1.5E+20", "1E-15", ""),
        Stream.of(1234567.0, 0.5, -0.0, -0.00012346, 1.5e20, 1e-15, Double.NaN)
            .map(value -> Numbers.significant(value, 4))
            .toList());
  }
}
