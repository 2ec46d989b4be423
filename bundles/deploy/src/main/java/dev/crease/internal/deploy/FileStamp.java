package dev.crease.internal.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Attributes of a file that change whenever it is written or replaced. */
public record FileStamp(Map<String, Object> attributes) {
  /** Empty if there is no such file. */
  public static Optional<FileStamp> of(Path file) {
    // A copy can keep the size and the time of modification, but not the time of the change.
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return Optional.of(
          new FileStamp(
              Files.readAttributes(
                  file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime")));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
