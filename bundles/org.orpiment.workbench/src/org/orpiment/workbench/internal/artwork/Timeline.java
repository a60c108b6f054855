package org.orpiment.workbench.internal.artwork;

import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.orpiment.campaign.YearRange;
import org.orpiment.campaign.dating.PaletteEntry;
import org.orpiment.model.library.Chronology;
import org.orpiment.visualization.Ink;
import org.orpiment.workbench.internal.kit.Controls;
import org.orpiment.workbench.internal.kit.Words;

/** A bar for the years of each material, against the claimed date. */
final class Timeline extends Canvas {
  private static final int PAD = 6;
  private static final int YEARS_BEFORE_CLAIM = 250;
  private static final int TICK_SPACING = 70;
  private static final int PALE = 70;
  private static final int OPAQUE = 255;
  private static final String KEY =
      "Solid: in use. Pale: not yet sold, in decline, or natural form only.";

  /** Maps years onto pixels. */
  private record Scale(int first, int last, int left, int right) {
    int x(int year) {
      long within = Math.max(first, Math.min(last, year)) - first;
      return left + (int) (within * (right - left) / (last - first));
    }
  }

  private final ArtworkState state;

  Timeline(Composite parent, ArtworkState state) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.state = state;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseMove,
        event ->
            setToolTipText(
                entryAt(event.y)
                    .map(entry -> Controls.literal(entry.substance().name() + "\n" + entry.dates()))
                    .orElse("")));
    addListener(
        SWT.MouseDown,
        event ->
            entryAt(event.y)
                .ifPresent(entry -> state.select(entry.sightings().get(0).place().spot())));
  }

  /** Anachronisms come first, since a long palette runs out of sight. */
  private List<PaletteEntry> entries() {
    return state.dating().palette().stream()
        .sorted(Comparator.comparing(entry -> !state.isAnachronism(entry)))
        .toList();
  }

  private int rowHeight() {
    return getFont().getFontData()[0].getHeight() * 5 / 3 + PAD;
  }

  private Optional<PaletteEntry> entryAt(int y) {
    return y < rowHeight()
        ? Optional.empty()
        : entries().stream().skip(y / rowHeight() - 1).findFirst();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(Math.max(widthHint, 1), (state.dating().palette().size() + 3) * rowHeight());
  }

  private void paint(GC gc) {
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(getClientArea());
    List<PaletteEntry> palette = entries();
    int names =
        palette.stream().mapToInt(entry -> gc.stringExtent(nameOf(entry)).x).max().orElse(0);
    Scale scale = scale(Math.min(names + 2 * PAD, getSize().x / 2), getSize().x - PAD);
    int bottom = (palette.size() + 1) * rowHeight();
    paintAxis(gc, scale, bottom);
    for (int i = 0; i < palette.size(); i++) {
      paintEntry(gc, scale, palette.get(i), (i + 1) * rowHeight());
    }
    state.dating().artwork().claimed().ifPresent(claimed -> paintClaim(gc, scale, claimed, bottom));
    gc.setForeground(Ink.MUTED.on(this));
    gc.drawString(KEY, 0, bottom + rowHeight(), true);
  }

  /** From a little before the claim, or the first material that came near it, until today. */
  private Scale scale(int left, int right) {
    Optional<YearRange> claimed = state.dating().artwork().claimed();
    int last = Math.max(Year.now().getValue(), claimed.map(YearRange::to).orElse(0));
    int anchor = claimed.map(YearRange::from).orElse(last - YEARS_BEFORE_CLAIM);
    int first =
        state.dating().palette().stream()
            .flatMap(entry -> entry.substance().chronology().stream())
            .flatMapToInt(
                dates -> IntStream.concat(dates.firstMade().stream(), dates.firstSold().stream()))
            .filter(year -> year >= anchor - YEARS_BEFORE_CLAIM)
            .reduce(anchor, Math::min);
    return new Scale(first - Math.max(10, (last - first) / 10), last, left, right);
  }

  private void paintAxis(GC gc, Scale scale, int bottom) {
    double rough =
        (double) TICK_SPACING
            * (scale.last() - scale.first())
            / Math.max(1, scale.right() - scale.left());
    int step =
        IntStream.of(10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 20_000)
            .filter(each -> each >= rough)
            .findFirst()
            .orElse(200_000);
    for (int year = (Math.floorDiv(scale.first(), step) + 1) * step;
        year <= scale.last();
        year += step) {
      gc.setForeground(Ink.FAINT.on(this));
      gc.drawLine(scale.x(year), rowHeight(), scale.x(year), bottom);
      gc.setForeground(Ink.MUTED.on(this));
      if (year != 0) {
        centre(gc, YearRange.label(year), scale.x(year), bottom);
      }
    }
  }

  private void paintClaim(GC gc, Scale scale, YearRange claimed, int bottom) {
    int left = scale.x(claimed.from());
    int width = Math.max(2, scale.x(claimed.to()) - left);
    gc.setBackground(Ink.series(1).on(this));
    gc.setAlpha(PALE);
    gc.fillRectangle(left, rowHeight(), width, bottom - rowHeight());
    gc.setAlpha(OPAQUE);
    gc.fillRectangle(left, rowHeight() - 3, width, 3);
    gc.setForeground(Ink.MAIN.on(this));
    centre(gc, "Claimed: " + claimed, left + width / 2, 0);
  }

  private void centre(GC gc, String text, int x, int y) {
    int width = gc.stringExtent(text).x;
    gc.drawString(text, Math.min(x - width / 2, getSize().x - width), y, true);
  }

  private String nameOf(PaletteEntry entry) {
    return (state.isAnachronism(entry) ? "⚠ " : "")
        + entry.substance().name()
        + (entry.standing().counts()
            ? ""
            : " · " + entry.standing().label().toLowerCase(Locale.ROOT));
  }

  private void paintEntry(GC gc, Scale scale, PaletteEntry entry, int top) {
    Ink ink = state.inkOf(entry);
    int textTop = top + (rowHeight() - gc.getFontMetrics().getHeight()) / 2;
    String name = Words.fit(nameOf(entry), this, scale.left() - PAD);
    gc.setForeground(ink.on(this));
    gc.drawString(name, 0, textTop, true);
    Optional<Chronology> dates =
        entry.substance().chronology().filter(each -> !entry.isAlterationProduct());
    if (dates.isEmpty() || !isDated(dates.get())) {
      gc.setForeground(Ink.MUTED.on(this));
      gc.drawString(
          Words.fit(entry.dates(), this, scale.right() - scale.left()),
          scale.left(),
          textTop,
          true);
    } else {
      gc.setBackground((ink == Ink.MAIN ? Ink.series(0) : ink).on(this));
      paintBar(gc, scale, dates.get(), top + PAD, rowHeight() - 2 * PAD);
    }
  }

  private static boolean isDated(Chronology dates) {
    return dates.origin() != Chronology.Origin.SYNTHETIC
        || dates.firstMade().isPresent()
        || dates.firstSold().isPresent();
  }

  private static void paintBar(GC gc, Scale scale, Chronology dates, int top, int height) {
    int sold =
        dates.origin() == Chronology.Origin.NATURAL
            ? scale.first()
            : dates.firstSold().orElse(dates.firstMade().orElse(scale.first()));
    int exists =
        dates.origin() == Chronology.Origin.SYNTHETIC
            ? dates.firstMade().orElse(sold)
            : scale.first();
    gc.setAlpha(PALE);
    gc.fillRectangle(scale.x(exists), top, scale.right() - scale.x(exists), height);
    gc.setAlpha(OPAQUE);
    gc.fillRectangle(
        scale.x(sold),
        top,
        Math.max(0, scale.x(dates.decline().orElse(scale.last())) - scale.x(sold)),
        height);
  }
}
