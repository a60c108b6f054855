package org.orpiment.workbench.internal.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.orpiment.model.InputException;
import org.orpiment.preprocessing.Recipe;
import org.osgi.framework.FrameworkUtil;

/**
 * The recipes last used on loose files, kept beside the preferences. A recipe is for one version of
 * one file: instruments write over their files.
 */
final class LooseRecipes {
  private static final int MOST = 200;

  private LooseRecipes() {}

  /** The file's recipe; the empty one if it has none, or none that can run today. */
  static Recipe of(Path file) {
    Path kept = placeFor(file);
    try {
      return Files.exists(kept) ? Recipe.read(kept) : Recipe.EMPTY;
    } catch (InputException e) {
      ILog.of(LooseRecipes.class).warn("The recipe of " + file + " could not be read", e);
      return Recipe.EMPTY;
    }
  }

  static void keep(Path file, Recipe recipe) {
    Path kept = placeFor(file);
    try {
      if (recipe.entries().isEmpty()) {
        Files.deleteIfExists(kept);
      } else {
        recipe.write(kept);
        forgetOldest(kept.getParent());
      }
    } catch (IOException | InputException e) {
      ILog.of(LooseRecipes.class).warn("The recipe of " + file + " could not be kept", e);
    }
  }

  private static Path placeFor(Path file) {
    String version = file + "\n" + file.toFile().length() + "\n" + file.toFile().lastModified();
    return Platform.getStateLocation(FrameworkUtil.getBundle(LooseRecipes.class))
        .toPath()
        .resolve("recipes")
        .resolve(UUID.nameUUIDFromBytes(version.getBytes(StandardCharsets.UTF_8)) + ".json");
  }

  private static void forgetOldest(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path old :
          files
              .sorted(Comparator.comparingLong(each -> -each.toFile().lastModified()))
              .skip(MOST)
              .toList()) {
        Files.delete(old);
      }
    }
  }
}
