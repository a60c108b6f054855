package org.orpiment.model.internal.shared;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.orpiment.model.Spectrum;

/**
 * Gathers values into a SHA-256 digest. Each value is framed, so "ab", "c" differs from "a", "bc".
 */
public final class Fingerprint {
  private final MessageDigest digest = sha256();

  /** A bare digest, for checksums that other tools must be able to repeat. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Adds bytes. */
  public Fingerprint add(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  /** Adds text. */
  public Fingerprint add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a spectrum's points and laser. */
  public Fingerprint add(Spectrum spectrum) {
    ByteBuffer bytes = ByteBuffer.allocate((2 * spectrum.size() + 1) * Double.BYTES);
    bytes
        .asDoubleBuffer()
        .put(spectrum.axis().values())
        .put(spectrum.intensities())
        .put(spectrum.laser().orElse(0));
    return add(bytes.array());
  }

  /** The digest in hexadecimal digits. Call it once. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
