package org.orpiment.visualization.internal.space;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.orpiment.identification.Component;
import org.orpiment.identification.Identification;
import org.orpiment.identification.Identifier;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.pca.internal.SpaceDetails;
import org.orpiment.visualization.Host;
import org.orpiment.visualization.Scene;

/** Shows the space of a result or, where that has none, offers the methods that give one. */
final class SpaceView {
  private static final String OFFER =
      "This result comes without a reduced space.\nRun a method that has one beside it; the answer stays as it is.";

  private final Optional<Host> host;
  private final StackLayout stack = new StackLayout();
  private final Composite pages;
  private final Composite offer;
  private final Label message;
  private final SpacePane pane;
  private Optional<Identification> result = Optional.empty();
  private Optional<Descriptor> beside = Optional.empty();

  SpaceView(Composite parent, Optional<Host> host) {
    this.host = host;
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    pane = new SpacePane(pages, material -> host.ifPresent(each -> each.select(material)));
    offer = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 24).spacing(8, 12).applyTo(offer);
    message = new Label(offer, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
    Identifier.POINT.all().stream()
        .filter(method -> host.isPresent() && method.givesDetails(SpaceDetails.class))
        .forEach(method -> addOffer(method.descriptor()));
  }

  private void addOffer(Descriptor method) {
    Composite row = new Composite(offer, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Button run = new Button(row, SWT.PUSH);
    run.setText("Run " + LegacyActionTools.escapeMnemonics(method.name()));
    GridDataFactory.swtDefaults()
        .hint(Math.max(250, run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(run);
    run.addListener(SWT.Selection, event -> run(method));
    Label about = new Label(row, SWT.WRAP);
    about.setText(LegacyActionTools.escapeMnemonics(method.summary()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(about);
  }

  void show(Scene scene) {
    pane.select(scene.selected());
    if (scene.identification().equals(result)) {
      return;
    }
    result = scene.identification();
    Optional<SpaceDetails> own = result.flatMap(each -> each.details(SpaceDetails.class));
    if (own.isPresent()) {
      beside = Optional.empty();
      showSpace(own.get(), "");
    } else {
      beside.ifPresentOrElse(this::run, () -> showOffer(OFFER));
    }
  }

  private void run(Descriptor method) {
    beside = Optional.of(method);
    showOffer("Running " + method.name() + "…");
    host.orElseThrow()
        .tryMethod(
            method.id(),
            other -> arrived(method, other),
            problem -> {
              if (beside.isPresent()) {
                beside = Optional.empty();
                showOffer(problem);
              }
            });
  }

  private void arrived(Descriptor method, Identification other) {
    if (beside.isEmpty()) {
      return;
    }
    String named =
        other.components().isEmpty()
            ? "nothing"
            : other.components().stream().map(Component::name).collect(Collectors.joining(" + "));
    other
        .details(SpaceDetails.class)
        .ifPresentOrElse(
            details ->
                showSpace(details, method.name() + ", run beside the answer, names " + named + "."),
            () ->
                showOffer(
                    method.name()
                        + " could not place this spectrum. "
                        + String.join(" ", other.warnings())));
  }

  private void showSpace(SpaceDetails details, String remark) {
    pane.show(details, remark);
    stack.topControl = pane.control();
    pages.layout(true, true);
  }

  private void showOffer(String text) {
    message.setText(LegacyActionTools.escapeMnemonics(text));
    stack.topControl = offer;
    pages.layout(true, true);
  }
}
