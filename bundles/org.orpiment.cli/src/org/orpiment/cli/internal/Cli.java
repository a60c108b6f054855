package org.orpiment.cli.internal;

import java.io.File;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.orpiment.cli.CliCommand;
import org.orpiment.cli.internal.campaign.CampaignCommand;
import org.orpiment.cli.internal.campaign.ReportCommand;
import org.orpiment.cli.internal.evaluation.EvaluateCommand;
import org.orpiment.cli.internal.files.ConvertCommand;
import org.orpiment.cli.internal.files.InfoCommand;
import org.orpiment.cli.internal.identify.IdentifyCommand;
import org.orpiment.cli.internal.library.LibraryCommand;
import org.orpiment.cli.internal.plot.PlotCommand;
import org.orpiment.cli.internal.preprocessing.BandsCommand;
import org.orpiment.cli.internal.preprocessing.CalibrateCommand;
import org.orpiment.cli.internal.preprocessing.PreprocessCommand;
import org.orpiment.cli.internal.series.MapCommand;
import org.orpiment.cli.internal.series.QuantifyCommand;
import org.orpiment.cli.internal.series.SeparateCommand;
import org.orpiment.io.Libraries;
import org.orpiment.model.InputException;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.internal.shared.PluginFaults;
import org.orpiment.model.internal.shared.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns what goes wrong into a message. */
public final class Cli {
  private static final int WRONG_USAGE = 2;

  /** In the order in which the help lists them. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          // Identifying
          IdentifyCommand.class,
          EvaluateCommand.class,
          // Files
          InfoCommand.class,
          ConvertCommand.class,
          // Preprocessing
          PreprocessCommand.class,
          CalibrateCommand.class,
          BandsCommand.class,
          PlotCommand.class,
          // Libraries
          LibraryCommand.class,
          // Series and maps
          SeparateCommand.class,
          MapCommand.class,
          QuantifyCommand.class,
          // Campaigns
          CampaignCommand.class,
          ReportCommand.class,
          // The product
          OpenCommand.class,
          MethodsCommand.class,
          CompletionCommand.class);

  private Cli() {}

  /** Runs one command line and returns its exit code. Both streams get UTF-8. */
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    Locale.setDefault(Locale.ROOT);
    if (arguments.length > 1 && "identify".equals(arguments[0])) {
      readStarterMeanwhile();
    }
    Terminal terminal = new Terminal(out, err);
    int exit = attempt(withHelpAsOption(arguments), terminal);
    PluginFaults.notes().forEach(terminal::message);
    boolean failed = terminal.finish();
    return terminal.isPipeClosed() && !failed
        ? ClosedPipe.EXIT_CODE
        : Math.max(exit, failed ? 1 : 0);
  }

  /** Every library draws on the starter, and a core is idle while the arguments are parsed. */
  private static void readStarterMeanwhile() {
    // The task keeps a fault to itself; it comes again when the library is asked for.
    Thread reader = new Thread(new FutureTask<>(Libraries::starter), "orpiment-starter");
    reader.setDaemon(true);
    reader.start();
  }

  /** Reads {@code help campaign add} as {@code campaign add --help}. */
  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length == 0 || !"help".equals(arguments[0])) {
      return arguments;
    }
    return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  private static String complaint(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException extra)
        || extra.isUnknownOption()
        || extra.getUnmatched().isEmpty()) {
      return String.valueOf(e.getMessage());
    }
    String word = extra.getUnmatched().get(0);
    CommandLine command = e.getCommandLine();
    if (command.getSubcommands().isEmpty()) {
      return "'" + word + "' is one argument too many. Put quotes round a value that has spaces.";
    }
    return "'"
        + word
        + "' is not a command."
        + (command.getParent() == null && new File(word).exists()
            ? " Put 'identify' or 'open' before a file or folder."
            : "");
  }

  private static int attempt(String[] arguments, Terminal terminal) {
    try {
      execute(parser(arguments, terminal), arguments, terminal);
      return 0;
    } catch (ParameterException e) {
      terminal.message(complaint(e));
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return WRONG_USAGE;
    } catch (SettingException e) {
      terminal.fail(e);
      return WRONG_USAGE;
    } catch (InputException e) {
      terminal.fail(e);
      return 1;
    } catch (CancellationException e) {
      return 1;
    } catch (OutOfMemoryError e) {
      terminal.message("out of memory. Give it more, as in ORPIMENT_OPTS=-Xmx8g.");
      return 1;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      terminal.unexpected(e);
      return 1;
    }
  }

  private static void execute(CommandLine parser, String[] arguments, Terminal terminal) {
    ParseResult parsed = parser.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (!(last.getCommandSpec().userObject() instanceof Action action)) {
      throw new ParameterException(
          last, "name a command: " + String.join(", ", last.getSubcommands().keySet()) + ".");
    }
    action.run(terminal);
  }

  static CommandLine parser(String[] arguments, Terminal terminal) {
    CommandSpec root =
        CommandSpec.create()
            .name("orpiment")
            .version("Orpiment " + Product.version())
            .mixinStandardHelpOptions(true);
    root.usageMessage()
        .description(
            "Names the pigments in Raman spectra of paint, says how sure that is, and what it means for an artwork's date.",
            "With no arguments it opens the workbench.")
        .footer("%nExample:%n  orpiment identify spectrum.txt");
    CommandLine parser = new CommandLine(root);
    // Reading every command's annotations takes a noticeable time, so read only the one asked for.
    List<Class<?>> asked =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (asked.isEmpty() ? COMMANDS : asked)
        .forEach(type -> parser.addSubcommand(new CommandLine(type)));
    if (asked.isEmpty()) {
      PluginCommand.addAll(CliCommand.POINT.all(), parser);
    }
    addHelp(parser);
    return parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static void addHelp(CommandLine parent) {
    for (CommandLine command : parent.getSubcommands().values()) {
      command
          .getCommandSpec()
          .addOption(
              CommandLine.Model.OptionSpec.builder("-h", "--help")
                  .usageHelp(true)
                  .description("Show this help.")
                  .build());
      addHelp(command);
    }
  }
}
