package org.orpiment.product;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonStreamParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The JSON fields and CSV columns that scripts may rely on, found by running the commands on the
 * examples.
 */
final class OutputListing {
  /** Objects whose keys are data, and no fields. */
  private static final Set<String> MAPS =
      Set.of(
          "metadata",
          "settings",
          "parameters",
          "diagnostics",
          "mutual_information",
          "exact_by_size",
          "guidance");

  /** A column that is named after a material or a component. */
  private static final String FOUND =
      "component \\d.*|background.*|Simulated orpiment|(share|confidence): .*";

  private final Set<String> lines = new TreeSet<>();
  private final CommandLine commands;
  private final Path scratch;

  private OutputListing(CommandLine commands, Path scratch) {
    this.commands = commands;
    this.scratch = scratch;
  }

  static Set<String> of(CommandLine commands, Path scratch)
      throws IOException, ReflectiveOperationException {
    OutputListing listing = new OutputListing(commands, scratch);
    listing.writeInputs();
    listing.addPrinted();
    listing.addWritten();
    return listing.lines;
  }

  private void writeInputs() throws IOException {
    Files.writeString(
        scratch.resolve("silicon.csv"),
        IntStream.range(300, 700)
            .mapToObj(x -> x + "," + (x * 7 % 5 + 1e4 / (9 + (x - 522) * (x - 522))))
            .collect(Collectors.joining("\n")));
    Files.writeString(
        scratch.resolve("truth.tsv"),
        "file\tmaterials\nsingle.csv\tAzurite\nmixture.csv\tVermilion\nforeign.csv\t\n");
  }

  private void addPrinted() throws ReflectiveOperationException {
    table("identify", "examples/mixture.csv examples/series.csv");
    table("bands", "examples/single.csv");
    table("calibrate", "scratch/silicon.csv");
    table("library list", "starter");
    table("library list --references", "starter");
    table("library check", "starter");
    table("library bounds", "--material vermilion");
    table("library bounds --pair", "vermilion azurite");
    table("quantify", "--library examples/single.csv examples/mixture.csv");
    json("info", run("info --format json examples/map.csv"));
    json("campaign show", run("campaign show --format json examples/campaign"));
    json(
        "evaluate",
        run(
            "evaluate --format json --truth scratch/truth.tsv examples/single.csv examples/mixture.csv examples/foreign.csv"));
  }

  private void addWritten() throws IOException, ReflectiveOperationException {
    run("separate --library starter --dependence --out scratch/separate examples/series.csv");
    json("separate separation.json", read("separate/separation.json"));
    run("separate --components 2 --out scratch/separate examples/map.csv");
    run("map --out scratch/map examples/map.csv");
    json("map map.json", read("map/map.json"));
    run("report examples/campaign --out scratch/materials.csv");
    run("report examples/campaign --set csv.rows=artworks --out scratch/artworks.csv");
    for (String file :
        Set.of(
            "separate/concentrations.csv",
            "separate/misfits.csv",
            "map/pixels.csv",
            "map/summary.csv")) {
      csv(file.replace('/', ' '), read(file));
    }
    csv("report", read("materials.csv"));
    csv("report csv.rows=artworks", read("artworks.csv"));
  }

  private void table(String command, String arguments) throws ReflectiveOperationException {
    json(command, run(command + " " + arguments + " --format json"));
    csv(command, run(command + " " + arguments + " --format csv"));
  }

  private String run(String command) throws ReflectiveOperationException {
    return commands.run(Stream.of(command.split(" ")).map(this::resolved).toArray(String[]::new));
  }

  private String resolved(String word) {
    if (word.startsWith("scratch/")) {
      return scratch.resolve(word.substring("scratch/".length())).toString();
    }
    return word.startsWith("examples/") ? Built.CHECKOUT.resolve(word).toString() : word;
  }

  private String read(String file) throws IOException {
    return Files.readString(scratch.resolve(file));
  }

  private void csv(String output, String text) {
    Stream.of(text.lines().findFirst().orElseThrow().replaceAll(",\"[^\"]*\"", "").split(","))
        .filter(column -> !column.matches(FOUND))
        .forEach(column -> lines.add("column " + output + ": " + column));
  }

  private void json(String output, String text) {
    new JsonStreamParser(text)
        .forEachRemaining(value -> addFields("field " + output + ": ", value));
  }

  private void addFields(String path, JsonElement value) {
    if (value instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (name, inner) -> {
                String field = path + "." + name;
                lines.add(field);
                if (!MAPS.contains(name)) {
                  addFields(field, inner);
                }
              });
    } else if (value instanceof JsonArray array) {
      array.forEach(item -> addFields(path + "[]", item));
    }
  }
}
