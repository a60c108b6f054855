package org.orpiment.campaign;

import java.util.List;
import org.orpiment.campaign.internal.Json;
import org.orpiment.campaign.internal.Node;
import org.orpiment.identification.Analyser;
import org.orpiment.io.Libraries;
import org.orpiment.model.extension.Settings;
import org.orpiment.preprocessing.Recipe;

/** How spectra are analysed: libraries, recipe, method and settings. Immutable. */
public final class Procedure extends Entry {
  /** The default method and the starter library, on the raw spectrum. */
  public static final Procedure DEFAULT =
      new Procedure(Node.EMPTY.with("method", Analyser.DEFAULT_METHOD));

  Procedure(Node node) {
    super(node);
  }

  void check() {
    method();
    libraries();
    settings();
    node.node("recipe");
  }

  /** The identifier's id. */
  public String method() {
    return node.requiredText("method");
  }

  /**
   * Providers' ids and paths; a relative path starts at the campaign's folder. Empty means the
   * starter library.
   */
  public List<String> libraries() {
    return node.texts("libraries");
  }

  /** The parameters that the analyst set. */
  public Settings settings() {
    return Settings.of(node.textMap("settings"));
  }

  /**
   * What is done to a spectrum before the method sees it.
   *
   * @throws org.orpiment.model.InputException if it needs a step that is not installed
   */
  public Recipe recipe() {
    return node.optional("recipe")
        .map(stored -> Recipe.fromJson(Json.text(stored)))
        .orElse(Recipe.EMPTY);
  }

  /** This procedure with another identifier. */
  public Procedure withMethod(String id) {
    return new Procedure(node.with("method", named("the method's id", id)));
  }

  /** This procedure with other libraries, named as {@link #libraries()} gives them. */
  public Procedure withLibraries(List<String> pathsOrIds) {
    return new Procedure(
        node.with(
            "libraries", pathsOrIds.equals(List.of(Libraries.STARTER)) ? List.of() : pathsOrIds));
  }

  /** This procedure with other settings. */
  public Procedure withSettings(Settings settings) {
    return new Procedure(node.withTextMap("settings", settings.asMap()));
  }

  /** This procedure with another recipe. */
  public Procedure withRecipe(Recipe recipe) {
    return new Procedure(
        recipe.entries().isEmpty()
            ? node.without("recipe")
            : node.with("recipe", Json.parse(recipe.toJson())));
  }
}
