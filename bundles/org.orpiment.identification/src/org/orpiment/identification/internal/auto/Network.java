package org.orpiment.identification.internal.auto;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orpiment.numerics.Vectors;

/** A small feed-forward neural network, which turns a candidate's features into log-odds. */
final class Network {
  /** The first line of a file of weights. */
  static final String FORMAT = "# Orpiment weights, format 2";

  /** For each layer, a row of weights for each input, then a row of biases. */
  private final double[][][] layers;

  Network(double[][][] layers) {
    this.layers = layers;
  }

  /** A network that ships with the product. */
  static Network builtIn(String file, List<? extends Enum<?>> features) {
    try (InputStream in = Network.class.getResourceAsStream(file)) {
      return read(in, features);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line of a file of weights that names the inputs, in their order. */
  static String heading(List<? extends Enum<?>> features) {
    StringBuilder heading = new StringBuilder("features");
    for (Enum<?> feature : features) {
      heading.append(' ').append(feature.name().toLowerCase(Locale.ROOT));
    }
    return heading.toString();
  }

  /**
   * Reads the heading and then rows of numbers; each line "layer" begins a layer.
   *
   * @throws IOException if the weights were fitted for other features, or a layer has another size
   */
  static Network read(InputStream in, List<? extends Enum<?>> features) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    if (!FORMAT.equals(reader.readLine())) {
      throw new IOException("the weights are in another format");
    }
    String line = reader.readLine();
    while (line != null && line.startsWith("#")) {
      line = reader.readLine();
    }
    if (!heading(features).equals(line)) {
      throw new IOException("the weights were fitted for other features; fit them again");
    }
    List<List<double[]>> rows = new ArrayList<>();
    for (line = reader.readLine(); line != null; line = reader.readLine()) {
      if (line.equals("layer")) {
        rows.add(new ArrayList<>());
      } else {
        rows.get(rows.size() - 1).add(numbers(line));
      }
    }
    double[][][] layers = new double[rows.size()][][];
    int inputs = features.size();
    for (int l = 0; l < layers.length; l++) {
      layers[l] = rows.get(l).toArray(new double[0][]);
      if (layers[l].length != inputs + 1) {
        throw new IOException("layer " + (l + 1) + " of the weights does not take its inputs");
      }
      inputs = layers[l][0].length;
    }
    return new Network(layers);
  }

  private static double[] numbers(String line) {
    String[] cells = line.split(" ");
    double[] row = new double[cells.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = Double.parseDouble(cells[i]);
    }
    return row;
  }

  /** One layer's outputs; all but the last layer's are cut off at zero. */
  static double[] pass(double[][] layer, double[] inputs, boolean last) {
    double[] outputs = Vectors.addCombination(layer[inputs.length].clone(), layer, inputs, 0);
    return last ? outputs : Vectors.positive(outputs, outputs);
  }

  /** The chances of rivals with these log-odds against "none of these". */
  static double[] softmax(double[] logOdds) {
    double top = Math.max(0, Vectors.max(logOdds));
    double[] odds = new double[logOdds.length];
    for (int r = 0; r < odds.length; r++) {
      odds[r] = Math.exp(logOdds[r] - top);
    }
    return Vectors.scaled(odds, 1 / (Vectors.sum(odds) + Math.exp(-top)));
  }

  /** The last layer's outputs for these features. */
  double[] outputs(double[] features) {
    double[] values = features;
    for (int l = 0; l < layers.length; l++) {
      values = pass(layers[l], values, l == layers.length - 1);
    }
    return values;
  }
}
