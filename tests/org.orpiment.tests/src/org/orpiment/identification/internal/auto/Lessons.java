package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Parallel;

/**
 * Runs the search in simulated worlds, and keeps every question put to the judge with its answer.
 */
final class Lessons {
  /** The figures of the rivals for one place, and which of them are truly present. */
  record Lesson(float[][] figures, boolean[] present) {}

  /** Under the default, so that the lessons hold borderline mixtures too. */
  private static final Settings LENIENT = Settings.NONE.with("auto.threshold", "0.6");

  private Lessons() {}

  /**
   * The lessons of a run of worlds.
   *
   * @param guide makes the judge that steers a search, given the true materials
   */
  static List<Lesson> gather(
      long firstSeed, int worlds, Function<Set<Integer>, Judge> guide, Progress progress) {
    List<Lesson> all = new ArrayList<>();
    Parallel.stream(
        "Simulating", worlds, w -> inWorld(firstSeed + w, guide), all::addAll, progress);
    return all;
  }

  private static List<Lesson> inWorld(long seed, Function<Set<Integer>, Judge> guide) {
    Dice dice = new Dice(new SplittableRandom(~seed));
    int size =
        (int)
            (dice.chance(0.1)
                ? dice.logBetween(5, 25)
                : dice.chance(0.87) ? dice.logBetween(25, 350) : dice.logBetween(350, 1400));
    World world = new World(seed, size);
    Catalogue catalogue = Catalogue.of(world.library(), Progress.NONE);
    List<Lesson> lessons = new ArrayList<>();
    for (int s = 0; s < 30 + size / 5; s++) {
      World.Sample sample = world.sample();
      Set<Integer> truth = Set.copyOf(sample.truth().stream().map(catalogue::place).toList());
      Judge steering = guide.apply(truth);
      Judge recording =
          (rivals, figures) -> {
            boolean[] present = new boolean[rivals.size()];
            for (int r = 0; r < present.length; r++) {
              present[r] = truth.contains(rivals.get(r).material());
            }
            lessons.add(
                new Lesson(
                    figures.stream().map(Shapes::toFloats).toArray(float[][]::new), present));
            return steering.chances(rivals, figures);
          };
      new AutoIdentifier()
          .searcher(catalogue, recording, LENIENT)
          .identify(sample.spectrum(), Set.of());
    }
    return lessons;
  }

  /** The judge for the first round, before there is a network: it knows the truth. */
  static Judge oracle(Set<Integer> truth) {
    return (rivals, figures) -> {
      double[] logOdds = new double[rivals.size()];
      for (int r = 0; r < logOdds.length; r++) {
        logOdds[r] =
            (truth.contains(rivals.get(r).material()) ? 4 : -4) + Math.tanh(figures.get(r)[0]);
      }
      return Network.share(logOdds);
    };
  }
}
