package org.orpiment.model.extension;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.orpiment.model.Range;
import org.orpiment.model.internal.shared.Numbers;

/**
 * One setting of a method. Values are typed and stored as text that does not depend on the locale.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  /** The kinds of value, from which a form chooses its control. */
  public enum Type {
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE,
    TEXT,
    /** Numbers separated by commas, such as positions on the axis. */
    NUMBERS,
    /** The path of a file. */
    FILE
  }

  private final String name;
  private final Type type;
  private final String defaultText;
  private final String help;
  private final Function<String, T> parser;
  private String unit = "";
  private Range range = Range.ALL;
  private List<String> choices = List.of();

  private Parameter(
      String name, Type type, String defaultText, String help, Function<String, T> parser) {
    this.name = name;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
    this.parser = parser;
  }

  /** A real number. */
  public static Parameter<Double> number(String name, double byDefault, String help) {
    return new Parameter<>(name, Type.NUMBER, Numbers.plain(byDefault), help, Parameter::decimal);
  }

  /** A whole number. */
  public static Parameter<Integer> integer(String name, int byDefault, String help) {
    return new Parameter<>(name, Type.INTEGER, Integer.toString(byDefault), help, Integer::valueOf);
  }

  /** True or false. */
  public static Parameter<Boolean> flag(String name, boolean byDefault, String help) {
    Parameter<Boolean> flag =
        new Parameter<>(name, Type.FLAG, Boolean.toString(byDefault), help, Boolean::valueOf);
    flag.choices = List.of("true", "false");
    return flag;
  }

  /** One of the choices; the first is the default. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    Parameter<String> choice = new Parameter<>(name, Type.CHOICE, choices.get(0), help, s -> s);
    choice.choices = List.copyOf(choices);
    return choice;
  }

  /** Free text. */
  public static Parameter<String> text(String name, String byDefault, String help) {
    return new Parameter<>(name, Type.TEXT, byDefault, help, s -> s);
  }

  /** The path of a file; empty by default. */
  public static Parameter<String> file(String name, String help) {
    return new Parameter<>(name, Type.FILE, "", help, s -> s);
  }

  /** A list of numbers; empty by default. */
  public static Parameter<List<Double>> numbers(String name, String help) {
    return new Parameter<>(name, Type.NUMBERS, "", help, Parameter::decimals);
  }

  /** This parameter, limited to values between the bounds, both included. */
  public Parameter<T> within(double least, double most) {
    Parameter<T> limited = copy();
    limited.range = new Range(least, most);
    return limited;
  }

  /** This parameter with a unit, such as "cm⁻¹". */
  public Parameter<T> in(String unitSymbol) {
    Parameter<T> measured = copy();
    measured.unit = unitSymbol;
    return measured;
  }

  private Parameter<T> copy() {
    Parameter<T> copy = new Parameter<>(name, type, defaultText, help, parser);
    copy.unit = unit;
    copy.range = range;
    copy.choices = choices;
    return copy;
  }

  /**
   * The value that the text stands for.
   *
   * @throws SettingException if the parameter does not take it
   */
  public T parse(String text) {
    String stripped = text.strip();
    T value;
    try {
      value = parser.apply(stripped);
    } catch (NumberFormatException e) {
      throw refusal(text);
    }
    if (!choices.isEmpty() && !choices.contains(stripped)
        || value instanceof Number number && !range.contains(number.doubleValue())) {
      throw refusal(text);
    }
    return value;
  }

  private SettingException refusal(String text) {
    return new SettingException(name + " cannot be '" + text + "'", "Give " + accepts() + ".");
  }

  /** What it takes, in words: "a number from 0 to 1". */
  public String accepts() {
    String bounds =
        (Double.isFinite(range.from()) ? " from " + Numbers.plain(range.from()) : "")
            + (Double.isFinite(range.to()) ? " to " + Numbers.plain(range.to()) : "");
    return switch (type) {
      case NUMBER -> "a number" + bounds;
      case INTEGER -> "a whole number" + bounds;
      case FLAG, CHOICE -> "one of " + String.join(", ", choices);
      case TEXT -> "text";
      case NUMBERS -> "numbers separated by commas";
      case FILE -> "the path of a file";
    };
  }

  private static Double decimal(String text) {
    double value = new BigDecimal(text.strip()).doubleValue();
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private static List<Double> decimals(String text) {
    return text.isEmpty()
        ? List.of()
        : Arrays.stream(text.split(",")).map(Parameter::decimal).toList();
  }

  /** The name that follows the method's id in {@code --set}. */
  public String name() {
    return name;
  }

  /** The kind of value. */
  public Type type() {
    return type;
  }

  /** The default, as text. */
  public String defaultText() {
    return defaultText;
  }

  /** A sentence on what it does. */
  public String help() {
    return help;
  }

  /** The unit; may be empty. */
  public String unit() {
    return unit;
  }

  /** The values of a choice or flag. */
  public List<String> choices() {
    return choices;
  }
}
