package org.orpiment.campaign.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.orpiment.io.internal.shared.AtomicFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Fingerprint;
import org.orpiment.model.internal.shared.Texts;

/** Files that never change. Each is filed under its checksum, so that no write replaces another. */
public final class Vault {
  public static final String RAW = "files";
  public static final String RESULTS = "results";
  private static final int LONGEST_NAME = 60;

  private final Path folder;

  public Vault(Path folder) {
    this.folder = folder;
  }

  /** Copies a file in, and describes the copy. */
  public Node copy(Path source) {
    try {
      String checksum = checksum(source);
      return keep(
          source.getFileName().toString(),
          RAW,
          checksum,
          out -> {
            MessageDigest digest = Fingerprint.sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(source), digest)) {
              in.transferTo(out);
            }
            if (!HexFormat.of().formatHex(digest.digest()).equals(checksum)) {
              throw new InputException(
                      "it changed while it was being copied",
                      "Add it again when the instrument has finished writing it.")
                  .in(source.toString());
            }
          });
    } catch (IOException e) {
      throw InputException.of(source, e);
    }
  }

  /** Keeps something that the product made. */
  public Node keep(String name, byte[] bytes) {
    return keep(
        name,
        RESULTS,
        HexFormat.of().formatHex(Fingerprint.sha256().digest(bytes)),
        out -> out.write(bytes));
  }

  private Node keep(String name, String area, String checksum, AtomicFiles.Content content) {
    String path =
        area
            + "/"
            + checksum.substring(0, 2)
            + "/"
            + checksum.substring(2, 16)
            + "-"
            + portable(name);
    Path file = folder.resolve(path);
    try {
      if (!Files.exists(file) || !checksum(file).equals(checksum)) {
        Files.createDirectories(file.getParent());
        AtomicFiles.write(file, content);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    return Node.EMPTY.with("name", name).with("path", path).with("sha256", checksum);
  }

  /** A name that every file system and zip tool keeps as it is; a long one keeps its ending. */
  private static String portable(String name) {
    String plain = Texts.withoutAccents(name).replaceAll("[^A-Za-z0-9._-]+|\\.$", "_");
    return plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
  }

  /** The SHA-256 of a file, as sha256sum prints it. */
  public static String checksum(Path file) throws IOException {
    MessageDigest digest = Fingerprint.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
