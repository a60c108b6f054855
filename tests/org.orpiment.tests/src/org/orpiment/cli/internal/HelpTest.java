package org.orpiment.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.orpiment.testing.Run;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
  /** The root command and all that are under it. */
  static Stream<CommandSpec> commands() {
    OutputStream none = OutputStream.nullOutputStream();
    return within(Cli.parser(new String[0], new Terminal(none, none)));
  }

  private static Stream<CommandSpec> within(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec()),
        command.getSubcommands().values().stream().flatMap(HelpTest::within));
  }

  @TestFactory
  Stream<DynamicTest> everyCommandHasHelpWithAnExample() {
    return DynamicTest.stream(
        commands(),
        CommandSpec::qualifiedName,
        command -> {
          String name = command.qualifiedName();
          Run help = Run.of((Object[]) (name + " --help").replaceFirst("orpiment ", "").split(" "));
          assertEquals(0, help.exit(), help.err());
          assertEquals("", help.err());
          assertTrue(help.out().matches("(?s).*Examples?:.*\\s" + name + "\\b.*"), help.out());
          assertTrue(command.usageMessage().description().length > 0, "it has no description");
          command
              .args()
              .forEach(
                  each -> assertFalse(each.description().length == 0, each + " is not explained"));
          for (String flag : flagsInExamples(command)) {
            assertTrue(command.optionsMap().containsKey(flag), "the example uses " + flag);
          }
        });
  }

  private static List<String> flagsInExamples(CommandSpec command) {
    return Stream.of(String.join("%n", command.usageMessage().footer()).split("%n"))
        .filter(
            line ->
                command.subcommands().isEmpty()
                    && line.strip().startsWith(command.qualifiedName() + " "))
        .flatMap(line -> Pattern.compile("(?<= )--[a-z-]+").matcher(line).results())
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void completionKnowsEveryCommandAndOption() {
    String script = Run.of("completion", "zsh").out();
    commands()
        .forEach(
            command -> {
              assertTrue(script.contains(command.name()), command.name());
              command
                  .options()
                  .forEach(
                      each -> assertTrue(script.contains(each.longestName()), each.longestName()));
            });
    assertEquals(2, Run.of("completion", "fish").exit());
  }

  @Test
  void completionOffersValuesAsTheyAreTyped() {
    String script = Run.of("completion").out();
    for (String value : List.of("json", "retouch", "wsm", "milca", "jcamp")) {
      assertTrue(script.contains('"' + value + '"'), value);
    }
    assertFalse(script.contains("\"JSON\""));
  }

  @Test
  void helpAlsoWorksAsAWord() {
    assertEquals(Run.of("--help"), Run.of("help"));
    assertEquals(Run.of("campaign", "add", "--help"), Run.of("help", "campaign", "add"));
  }

  @Test
  void aStrayWordIsNamedWithTheRemedy(@TempDir Path folder) {
    Run misspelt = Run.of("identfy", "spot.txt");
    assertEquals(2, misspelt.exit());
    assertTrue(misspelt.err().contains("'identfy' is not a command."), misspelt.err());
    assertTrue(misspelt.err().contains("orpiment identify"), misspelt.err());
    assertTrue(Run.of(folder).err().contains("Put 'identify' or 'open' before"));
    Run unquoted = Run.of("campaign", "show", folder, "--artwork", "Still", "life");
    assertTrue(unquoted.err().contains("'life' is one argument too many"), unquoted.err());
  }
}
