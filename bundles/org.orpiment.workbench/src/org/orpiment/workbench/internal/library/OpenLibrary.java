package org.orpiment.workbench.internal.library;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.orpiment.identification.internal.library.BandIndex;
import org.orpiment.io.internal.editing.Arrival;
import org.orpiment.io.internal.editing.LibraryDraft;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.library.Reference;
import org.orpiment.workbench.internal.kit.Errors;
import org.orpiment.workbench.internal.kit.History;
import org.orpiment.workbench.internal.kit.Jobs;
import org.orpiment.workbench.internal.kit.Listeners;

/** The library of one editor: its draft, with undoing and saving. For the display's thread. */
final class OpenLibrary {
  private final String source;
  private final History history;
  private final Listeners changes = new Listeners();
  private final BandIndex bands = new BandIndex();
  private LibraryDraft draft;
  private Consumer<String> revealer = material -> {};
  private Settings settings = Settings.NONE;

  OpenLibrary(String source, LibraryDraft draft, History history) {
    this.source = source;
    this.draft = draft;
    this.history = history;
  }

  String source() {
    return source;
  }

  LibraryDraft draft() {
    return draft;
  }

  BandIndex bands() {
    return bands;
  }

  Listeners changes() {
    return changes;
  }

  /** The settings of the check and the bounds. */
  Settings settings() {
    return settings;
  }

  void setSettings(Settings other) {
    settings = other;
    changes.fire();
  }

  /** Makes a change, as a step that can be undone. */
  void edit(String label, UnaryOperator<LibraryDraft> change) {
    LibraryDraft before = draft;
    LibraryDraft after = change.apply(before);
    if (after != before) {
      history.perform(label, () -> set(after), () -> set(before));
    }
  }

  /** Adds references, and shows the first. */
  void receive(List<Arrival> arrivals) {
    edit(
        "Add " + Numbers.count(arrivals.size(), "Reference", "References"),
        before -> before.plus(arrivals));
    reveal(arrivals.get(0).material());
  }

  void remove(Reference reference) {
    edit("Remove Reference", before -> before.minus(List.of(reference)));
  }

  /** Brings a material into sight. */
  void reveal(String material) {
    revealer.accept(material.strip());
  }

  void onReveal(Consumer<String> listener) {
    revealer = listener;
  }

  private void set(LibraryDraft next) {
    draft = next;
    changes.fire();
  }

  /** Takes a draft of what is now on the disk; earlier steps do not apply to it. */
  void restart(LibraryDraft fresh) {
    history.clear();
    set(fresh);
  }

  /** Returns whether all the changes were written. */
  boolean save() {
    LibraryDraft saving = draft;
    Optional<LibraryDraft.Saved> saved = Jobs.waitFor("Saving " + saving.name(), saving::save);
    saved.ifPresent(
        outcome -> {
          restart(outcome.draft());
          outcome.problem().ifPresent(problem -> Errors.show("Save Library", problem));
        });
    return !draft.hasChanges();
  }
}
