package org.orpiment.workbench.internal.kit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.orpiment.model.internal.shared.Texts;

/** Small pieces of wording. */
public final class Words {
  private static final int LONGEST_NAME = 80;

  private Words() {}

  /** An identifier such as "half-width" or "HALF_WIDTH" as a label: "Half width". */
  public static String label(String identifier) {
    return Texts.capital(identifier.replaceAll("[-_]", " ").toLowerCase(Locale.ROOT));
  }

  /** A message with a capital, unless it starts with a file's name. */
  public static String sentence(String message) {
    return message.matches("(?s)[^ ]*[./\\\\].*") ? message : Texts.capital(message);
  }

  /** Whether a text holds every word of a query, whatever their case and accents. */
  public static boolean matches(String text, String query) {
    String plain = plain(text);
    return Arrays.stream(plain(query).split("\\s+")).allMatch(plain::contains);
  }

  private static String plain(String text) {
    return Texts.withoutAccents(text).toLowerCase(Locale.ROOT);
  }

  /** A title as a name that every system takes for a file or folder. */
  public static String fileName(String title) {
    String name =
        shorten(
                title.replace(": ", " - ").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-"),
                LONGEST_NAME)
            .replaceAll("^[. ]+|[. …]+$", "");
    try {
      return Path.of(name.isEmpty() ? "Untitled" : name).toString();
    } catch (InvalidPathException e) {
      // The system's locale may allow no more than ASCII.
      return plain(name).replaceAll("[^ -~]", "_");
    }
  }

  /** Text cut, with an ellipsis, to a width in a control's font. */
  public static String fit(String text, Control control, int width) {
    if (text.length() * control.getFont().getFontData()[0].getHeight() < width) {
      return text;
    }
    GC gc = new GC(control);
    try {
      String shown = text;
      for (int extent = gc.stringExtent(shown).x;
          extent > width && shown.length() > 1;
          extent = gc.stringExtent(shown).x) {
        shown =
            shorten(
                text,
                Math.max(1, Math.min(shown.length() - 1, shown.length() * width / extent + 2)));
      }
      return shown;
    } finally {
      gc.dispose();
    }
  }

  /** Text cut to a length, with an ellipsis if anything is lost. */
  public static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1) + "…";
  }

  /** Text broken into lines, for a tool tip. */
  public static String wrap(String text) {
    return text.replaceAll("(?m)(.{60,}?) ", "$1\n");
  }
}
