package org.orpiment.io.internal.library;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.internal.shared.Parallel;

/**
 * A file of a library, with checksums of its content.
 *
 * @param id its path within the library, with "/" between the parts
 * @param checksum two different CRCs side by side, which miss one change in 2^64 and cost a small
 *     part of what a cryptographic digest would; 0 where it cannot be read
 */
record LibraryFile(Path path, String id, long size, long checksum, boolean startsAsZip) {
  static final int MOST_FILES = 200_000;

  private static final Pattern ABOUT =
      Pattern.compile(
          "(read[ _-]?me|licen[cs]es?|copying|copyright|notice|citation|change[ _-]?log|authors"
              + "|credits)($|[._ -])|~\\$");
  private static final Set<String> LITTER =
      Set.of("thumbs.db", "desktop.ini", LibraryTable.FILE_NAME);
  private static final Set<String> DOCUMENTS =
      Set.of(
          "md rst pdf doc docx odt rtf htm html bib cff url lnk jpg jpeg png tif tiff bmp gif svg bak"
              .split(" "));
  private static final int ZIP_SIGNATURE = 0x504B0304;
  private static final ThreadLocal<ByteBuffer> CHUNK =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(1 << 16));

  /**
   * Whether a path within a library is hidden, or tells about the spectra rather than holds any.
   */
  static boolean isPassedOver(String id) {
    String name = nameOf(id).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return id.startsWith(".")
        || id.contains("/.")
        || id.contains("__MACOSX/")
        || name.endsWith("~")
        || LITTER.contains(name)
        || dot > 0 && DOCUMENTS.contains(name.substring(dot + 1))
        || ABOUT.matcher(name).lookingAt();
  }

  static String nameOf(String id) {
    return id.substring(id.lastIndexOf('/') + 1);
  }

  /** The files of a folder, sorted; or the one file given. */
  static List<LibraryFile> list(Path root, Progress progress) {
    if (!Files.isDirectory(root)) {
      return List.of(of(root, String.valueOf(root.getFileName())));
    }
    List<Path> paths = SpectrumFiles.list(List.of(root));
    if (paths.size() > MOST_FILES) {
      throw new InputException(
          "it holds more than " + MOST_FILES + " files",
          "Give the folder of the references alone.");
    }
    List<Optional<LibraryFile>> files =
        Parallel.map(
            "Checking the library", paths.size(), i -> within(root, paths.get(i)), progress);
    return files.stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparing(LibraryFile::id))
        .toList();
  }

  private static Optional<LibraryFile> within(Path root, Path path) {
    String id = root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
    return id.isEmpty() || isPassedOver(id) ? Optional.empty() : Optional.of(of(path, id));
  }

  private static LibraryFile of(Path path, String id) {
    LibraryFile unreadable = new LibraryFile(path, id, -1, 0, false);
    if (!Files.isRegularFile(path)) {
      return unreadable;
    }
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    ByteBuffer chunk = CHUNK.get();
    long size = 0;
    boolean zip = false;
    try (FileChannel in = FileChannel.open(path)) {
      while (in.read(chunk.clear()) > 0) {
        zip |= size == 0 && chunk.position() >= Integer.BYTES && chunk.getInt(0) == ZIP_SIGNATURE;
        size += chunk.position();
        first.update(chunk.flip());
        second.update(chunk.rewind());
      }
    } catch (IOException e) {
      return unreadable; // Reading its spectra will give the message.
    }
    return new LibraryFile(path, id, size, first.getValue() << 32 | second.getValue(), zip);
  }
}
