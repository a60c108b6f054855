package org.orpiment.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the product to releng/api.txt. docs/architecture.md tells how to extend that. */
class ApiTest {
  private static final String DEMANDS = " demands ";

  private static List<String> promised;
  private static Set<String> current;

  @BeforeAll
  static void list(@TempDir Path scratch) throws IOException, ReflectiveOperationException {
    promised = Files.readAllLines(Built.CHECKOUT.resolve("releng/api.txt"));
    current = ApiListing.ofProduct(scratch);
    Files.write(Built.TARGET.resolve("api.txt"), current);
  }

  /** A demand may go, as when a method gets a default; all else must stay. None may be added. */
  private static List<String> breaks(Collection<String> before, Collection<String> now) {
    Stream<String> gone =
        before.stream().filter(line -> !line.contains(DEMANDS) && !now.contains(line));
    Stream<String> demanded =
        now.stream()
            .filter(line -> line.contains(DEMANDS) && !before.contains(line))
            .filter(line -> before.contains(line.split(" ")[0] + " is an interface"));
    return Stream.concat(gone.map("gone: "::concat), demanded.map("new: "::concat)).toList();
  }

  @Test
  void nothingPromisedIsBroken() {
    assertEquals("", String.join("\n", breaks(promised, current)));
  }

  @Test
  void nothingIsPromisedByAccident() {
    assertEquals(
        List.of(),
        current.stream().filter(line -> !promised.contains(line)).toList(),
        "Make these internal, or list them as docs/architecture.md says");
  }

  @Test
  void noPromisedSignatureShowsAnInternalType() {
    assertEquals(
        List.of(),
        current.stream()
            .filter(line -> line.matches(".*orpiment[\\w.]*\\.(internal|numerics)\\..*"))
            .toList());
  }

  @Test
  void aLossOrANewDutyIsABreakAndAnAdditionIsNot() {
    List<String> before = List.of("A is an interface", "A f(): int", "A demands f(): int");
    assertEquals(
        List.of(),
        breaks(
            before,
            List.of(
                "A is an interface",
                "A f(): int",
                "A g(): int",
                "B is an interface",
                "B demands h(): int")));
    assertEquals(
        List.of("gone: A f(): int", "new: A demands f(): long"),
        breaks(before, List.of("A is an interface", "A f(): long", "A demands f(): long")));
  }
}
