package org.orpiment.product;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** All that is promised, a fact a line, so that a break is a line gone and an addition is not. */
final class ApiListing {
  private final SortedSet<String> lines = new TreeSet<>();
  private final ClassLoader loader;

  private ApiListing(ClassLoader loader) {
    this.loader = loader;
  }

  static SortedSet<String> ofProduct(Path scratch)
      throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Built.programs()) {
      jars.add(jar.toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new))) {
      ApiListing listing = new ApiListing(loader);
      for (Path bundle : Built.ownBundles()) {
        listing.addBundle(bundle);
      }
      listing.addCommand("orpiment");
      listing.addExtensions();
      listing.lines.addAll(OutputListing.of(new CommandLine(loader), scratch));
      return listing.lines;
    }
  }

  private void addBundle(Path bundle) throws IOException, ClassNotFoundException {
    List<String> packages = Built.promised(bundle).stream().map(Built::name).toList();
    packages.forEach(name -> lines.add("bundle " + Built.id(bundle) + " exports " + name));
    try (ZipFile jar = new ZipFile(bundle.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.equals("plugin.xml")) {
          String xml = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
          found("<extension-point id=\"([^\"]+)", xml)
              .forEach(id -> lines.add("point " + Built.id(bundle) + "." + id));
        } else if (packages.contains(name.replaceFirst("\\.[\\w$]+\\.class$", ""))) {
          addType(Class.forName(name.replaceFirst("\\.class$", ""), false, loader));
        }
      }
    }
  }

  private void addType(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      if (!Modifier.isPublic(each.getModifiers())) {
        return;
      }
    }
    String start = type.getName() + " ";
    lines.add(start + (type.isInterface() ? "is an interface" : "is a class"));
    if (!type.isInterface() && !Modifier.isFinal(type.getModifiers())) {
      lines.add(start + "can be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && !isHidden(parent))
        .forEach(parent -> lines.add(start + "is a " + name(parent)));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> !member.isSynthetic())
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .forEach(member -> lines.add(start + signature(member)));
    if (type.isInterface() && !type.isSealed()) {
      Stream.of(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add(start + "demands " + signature(method)));
    }
  }

  private static boolean isHidden(Type type) {
    return type instanceof Class<?> plain && !Modifier.isPublic(plain.getModifiers());
  }

  /** A compiler copies a text constant into the plug-in, so its value is promised too. */
  private static String constant(Field field) {
    try {
      return field.getType() == String.class && Modifier.isStatic(field.getModifiers())
          ? " = " + field.get(null)
          : "";
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String signature(Member member) {
    String text = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return text + field.getName() + ": " + name(field.getGenericType()) + constant(field);
    }
    Executable executable = (Executable) member;
    text +=
        (member instanceof Method ? member.getName() : "new")
            + "("
            + names(executable.getGenericParameterTypes())
            + ")";
    text += member instanceof Method method ? ": " + name(method.getGenericReturnType()) : "";
    String thrown = names(executable.getGenericExceptionTypes());
    return thrown.isEmpty() ? text : text + " throws " + thrown;
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(ApiListing::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private void addCommand(String command) throws ReflectiveOperationException {
    String help =
        new CommandLine(loader).run((command + " --help").replaceFirst("orpiment ", "").split(" "));
    lines.add("command " + command);
    found("(?m)^ {2}(?:-\\w, | {4})(--[\\w-]+)", help)
        .forEach(flag -> lines.add("command " + command + " " + flag));
    found("(?m)^ {2}(-\\w)\\b", help).forEach(flag -> lines.add("command " + command + " " + flag));
    for (String list : found("(?m)^Commands:\\R((?: {2}.*\\R)+)", help)) {
      for (String child : found("(?m)^ {2}([a-z][\\w-]*)", list)) {
        addCommand(command + " " + child);
      }
    }
  }

  /**
   * Recipes, campaigns and scripts hold the ids of the built-in methods, their parameters and
   * choices.
   */
  private void addExtensions() throws ReflectiveOperationException {
    String point = "";
    for (String line : new CommandLine(loader).run("methods").lines().toList()) {
      point = line.matches("\\w.*") ? line.split(" ")[0] : point;
      for (String id : found("^(?: {2}(?=\\S+: )| {6}(?=\\S+=))([\\w.-]+)", line)) {
        String fact = "extension " + point + " " + id;
        lines.add(fact);
        for (String choices : found("\\(one of ([^)]*)\\)$", line)) {
          Stream.of(choices.split(", ")).forEach(choice -> lines.add(fact + "=" + choice));
        }
      }
    }
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
