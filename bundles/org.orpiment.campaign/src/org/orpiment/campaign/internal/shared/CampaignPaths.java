package org.orpiment.campaign.internal.shared;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.orpiment.campaign.Procedure;
import org.orpiment.campaign.internal.Journal;
import org.orpiment.campaign.internal.RecordFiles;
import org.orpiment.campaign.internal.Vault;
import org.orpiment.io.LibraryProvider;

/** How other paths stand to a campaign's folder. */
public final class CampaignPaths {
  private CampaignPaths() {}

  /**
   * How a {@link Procedure} should name a library: by a relative path if it lies in the campaign's
   * folder, else by its absolute path or its provider's id.
   */
  public static String libraryReference(Path folder, String pathOrId) {
    Path path = Path.of(pathOrId).toAbsolutePath().normalize();
    if (LibraryProvider.POINT.find(pathOrId).isPresent() && !Files.exists(path)) {
      return pathOrId;
    }
    Path home = folder.toAbsolutePath().normalize();
    return path.startsWith(home)
        ? "./" + home.relativize(path).toString().replace('\\', '/')
        : path.toString();
  }

  /**
   * Whether a path lies where the record and its files are kept, so that nothing else may write
   * there.
   */
  public static boolean isReserved(Path folder, Path path) {
    Path home = folder.toAbsolutePath().normalize();
    return Stream.of(
            RecordFiles.MAIN, RecordFiles.ARTWORKS, Vault.RAW, Vault.RESULTS, Journal.BACKUP)
        .anyMatch(part -> path.toAbsolutePath().normalize().startsWith(home.resolve(part)));
  }
}
