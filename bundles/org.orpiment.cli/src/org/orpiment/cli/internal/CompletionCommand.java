package org.orpiment.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** Prints the script that completes commands, options and files in a shell. */
@Command(
    name = "completion",
    description = "Print a script that makes the Tab key complete commands, options and files.",
    footer =
        "%nExample:%n  orpiment completion bash > ~/.orpiment-completion%n"
            + "  echo '. ~/.orpiment-completion' >> ~/.bashrc")
final class CompletionCommand implements Action {
  private enum Shell {
    BASH,
    ZSH
  }

  @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash (the default) or zsh.")
  private Shell shell = Shell.BASH;

  @Override
  public void run(Terminal terminal) {
    if (shell == Shell.ZSH) {
      terminal
          .out()
          .print("(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }\n");
    }
    CommandLine parser = Cli.parser(new String[0], terminal);
    prepareChoices(parser.getCommandSpec());
    terminal.out().print(AutoComplete.bash("orpiment", parser));
  }

  /**
   * Left alone, the script would offer an enum's names in capitals, and mix up the choices of two
   * options with one label, since it names its variables after the labels.
   */
  private static void prepareChoices(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      Iterable<String> choices = option.completionCandidates();
      if (choices != null) {
        List<String> words = new ArrayList<>();
        choices.forEach(each -> words.add(each.toLowerCase(Locale.ROOT)));
        String label = option.longestName().replace("-", "");
        command
            .remove(option)
            .addOption(option.toBuilder().paramLabel(label).completionCandidates(words).build());
      }
    }
    command.subcommands().values().forEach(each -> prepareChoices(each.getCommandSpec()));
  }
}
