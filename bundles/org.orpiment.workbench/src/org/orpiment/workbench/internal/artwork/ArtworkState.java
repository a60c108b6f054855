package org.orpiment.workbench.internal.artwork;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.dating.Dating;
import org.orpiment.campaign.dating.PaletteEntry;
import org.orpiment.campaign.dating.Remark;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.campaign.Items;
import org.orpiment.workbench.internal.kit.Listeners;
import org.orpiment.workbench.internal.kit.Parts;
import org.orpiment.workbench.internal.session.CampaignSpecimen;
import org.orpiment.workbench.internal.session.Examination;
import org.orpiment.workbench.internal.session.Item;
import org.orpiment.workbench.internal.session.Subject;

/** What the parts of one artwork editor share: the artwork's dating, and the selected spot. */
final class ArtworkState {
  private final Item item;
  private final Listeners changes = new Listeners();
  private Dating dating;
  private Optional<Item> selected = Optional.empty();
  private Optional<Item> examined = Optional.empty();
  private Optional<Examination> examination = Optional.empty();

  ArtworkState(Item item, Widget owner) {
    this.item = item;
    dating = Dating.of(item.artwork().orElseThrow());
    item.campaign().changes().add(owner, this::follow);
    owner.addListener(SWT.Dispose, event -> examination.ifPresent(Examination::close));
  }

  private void follow() {
    if (item.exists() && !item.artwork().orElseThrow().equals(dating.artwork())) {
      dating = Dating.of(item.artwork().orElseThrow());
      setSelected(selected.filter(spot -> spot.parent().equals(Optional.of(item))));
    }
  }

  Item item() {
    return item;
  }

  Dating dating() {
    return dating;
  }

  Listeners changes() {
    return changes;
  }

  Optional<Item> selected() {
    return selected;
  }

  boolean isSelected(Spot spot) {
    return selected.filter(each -> each.id().equals(spot.id())).isPresent();
  }

  void select(Spot spot) {
    setSelected(Optional.of(item.of(spot)));
  }

  /**
   * Selects the spot that matters most, if its result is on record: an anachronism's, or the first.
   */
  void selectFirstOfNote() {
    Stream.concat(
            dating.palette().stream()
                .filter(this::isAnachronism)
                .flatMap(entry -> entry.sightings().stream()),
            dating.sightings().stream())
        .map(sighting -> sighting.place().spot())
        .filter(spot -> !Item.isWaiting(spot.measurements().get(0)))
        .findFirst()
        .ifPresent(spot -> setSelected(Optional.of(item.of(spot))));
  }

  void deselect() {
    setSelected(Optional.empty());
  }

  private void setSelected(Optional<Item> spot) {
    selected = spot;
    Optional<Item> first = spot.flatMap(each -> each.children().stream().findFirst());
    if (!first.equals(examined)) {
      examined = first;
      examination.ifPresent(Examination::close);
      examination =
          first.map(
              each ->
                  new Examination(
                      new CampaignSpecimen(each.campaign(), each.measurement().orElseThrow())));
      Subject.CHANGES.fire();
    }
    changes.fire();
  }

  /** The examination of the selected spot's first spectrum. */
  Optional<Examination> examination() {
    return examination;
  }

  /** Opens the selected spot's spectrum, or asks for one if it has none. */
  void openSpot() {
    examined.ifPresentOrElse(Items::open, () -> Parts.execute("import"));
  }

  /** Whether the dating holds a material to be too late for the claimed date. */
  boolean isAnachronism(PaletteEntry entry) {
    return dating.remarks().stream()
        .anyMatch(
            remark -> remark.material().equals(entry.substance().name()) && isAnachronism(remark));
  }

  static boolean isAnachronism(Remark remark) {
    return remark.kind() == Remark.Kind.ANACHRONISM
        || remark.kind() == Remark.Kind.PROBABLE_ANACHRONISM;
  }

  /** Anachronisms stand out, and what does not date the work stands back. */
  Ink inkOf(PaletteEntry entry) {
    return isAnachronism(entry) ? Ink.ALERT : entry.standing().counts() ? Ink.MAIN : Ink.MUTED;
  }
}
